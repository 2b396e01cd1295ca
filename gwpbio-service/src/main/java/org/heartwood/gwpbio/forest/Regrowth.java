package org.heartwood.gwpbio.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.input.Refusal;

/**
 * A stand's carbon after the harvest, in t C/ha, at one step size. Both stocks leave out the soil's constant S0.
 *
 * @param pools those of each part of the stand, per hectare of that part
 * @param stock phi, eq. 10
 * @param reference the same without the harvest (Table 6)
 * @param debt the reference less the stock; it starts at {@code harvested}
 * @param repaidYears when the debt first falls to nothing; infinite if the curves end before that
 */
record Regrowth(
        Stand stand,
        List<SpeciesPools> pools,
        double harvested,
        Curve stock,
        Curve reference,
        Curve debt,
        double repaidYears) {
    /** A factor per tonne harvested means nothing, and cannot be held to its accuracy, when next to nothing is. */
    private static final double SMALLEST_HARVEST = 1e-6;

    /** A debt that only tends to zero is never repaid, so it has to pass zero by more than rounding could take it. */
    private static final double OVERSHOOT = 1e-7;

    static Regrowth of(Stand stand, int stepsPerRotation, double years) {
        double step = stand.rotationYears() / stepsPerRotation;
        int steps = steps(stand, stepsPerRotation, years);
        boolean uncutGrows = stand.reference() == Reference.FOREGONE_SEQUESTRATION;
        int oldest = uncutGrows ? stepsPerRotation + steps : Math.max(stepsPerRotation, steps);

        List<SpeciesPools> pools = new ArrayList<>(stand.parts().size());
        Curve standing = Curve.decay(0, 0, step, oldest);
        Curve disturbed =
                stand.includeSoil() ? ForestTables.soil().change(step, steps) : Curve.decay(0, 0, step, steps);
        double harvested = 0;
        double mature = 0;
        for (Stand.Part part : stand.parts()) {
            SpeciesPools species = SpeciesPools.of(stand, part.species(), stepsPerRotation, oldest);
            pools.add(species);
            standing = standing.plus(part.areaShare(), species.living().plus(species.dead()));
            disturbed = disturbed.plus(part.areaShare(), species.residues());
            harvested += part.areaShare() * species.harvested();
            mature += part.areaShare() * part.species().b1();
        }
        if (harvested < SMALLEST_HARVEST * mature) {
            throw Refusal.invalid(
                    "rotationYears",
                    "is too short for this growth curve: the harvest must be at least a millionth of b1");
        }

        Curve stock = standing.plus(disturbed);
        Curve reference = uncutGrows
                ? standing.between(stepsPerRotation, oldest)
                : Curve.decay(standing.atKnot(stepsPerRotation), 0, step, steps);
        Curve debt = reference.minus(stock);
        return new Regrowth(stand, pools, harvested, stock, reference, debt, debt.firstFallTo(-OVERSHOOT * harvested));
    }

    /** Against net zero, and with no loss from the soil, the stock is back within one rotation. */
    static int steps(Stand stand, int stepsPerRotation, double years) {
        int steps = (int) Math.ceil(years / stand.rotationYears() * stepsPerRotation);
        boolean backInOneRotation = stand.reference() == Reference.NET_ZERO && !stand.includeSoil();
        return backInOneRotation ? Math.min(steps, stepsPerRotation) : steps;
    }

    /** Table 6: against net zero, fluxes count only until the stand regains its stock. */
    double fluxesEndYears() {
        double end = debt.steps() * debt.step();
        return stand.reference() == Reference.NET_ZERO ? Math.min(repaidYears, end) : end;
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

    /** Eq. 19. */
    double factor(Metric metric) {
        return metric.ofDebt(debt, fluxesEndYears()) / harvested;
    }
}
