package org.heartwood.gwpbio.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.gwpbio.curves.Curve;

/**
 * A stand's carbon after the harvest, pool by pool, in t C/ha. Both stocks leave out the soil's constant S0.
 *
 * @param pools those of each part of the stand, per hectare of that part
 * @param stock phi, eq. 10
 * @param reference the same without the harvest (Table 6)
 */
record Regrowth(Stand stand, List<SpeciesPools> pools, Curve stock, Curve reference) {
    static Regrowth of(Stand stand, int stepsPerRotation, double years) {
        double step = stand.rotationYears() / stepsPerRotation;
        int steps = stand.steps(stepsPerRotation, years);
        int oldest = stand.oldestKnot(stepsPerRotation, steps);

        List<SpeciesPools> pools = new ArrayList<>(stand.parts().size());
        Curve standing = Curve.decay(0, 0, step, oldest);
        Curve disturbed =
                stand.includeSoil() ? ForestTables.soil().change(step, steps) : Curve.decay(0, 0, step, steps);
        for (Stand.Part part : stand.parts()) {
            SpeciesPools species = SpeciesPools.of(stand, part.species(), stepsPerRotation, oldest);
            pools.add(species);
            standing = standing.plus(part.areaShare(), species.living().plus(species.dead()));
            disturbed = disturbed.plus(part.areaShare(), species.residues());
        }
        Curve reference = stand.reference() == Reference.FOREGONE_SEQUESTRATION
                ? standing.between(stepsPerRotation, oldest)
                : Curve.decay(standing.atKnot(stepsPerRotation), 0, step, steps);
        return new Regrowth(stand, pools, standing.plus(disturbed), reference);
    }

    /** E, eq. 6. */
    double harvested() {
        return sum(SpeciesPools::harvested);
    }

    /** A pool of the whole stand, from that pool in each species. */
    double sum(ToDoubleFunction<SpeciesPools> pool) {
        double sum = 0;
        for (int i = 0; i < pools.size(); i++) {
            sum += stand.parts().get(i).areaShare() * pool.applyAsDouble(pools.get(i));
        }
        return sum;
    }

    /** A part of the living biomass, such as the stems, at some age. */
    double living(ToDoubleFunction<Species> share, double age) {
        return sum(each -> share.applyAsDouble(each.species()) * each.living().at(age));
    }
}
