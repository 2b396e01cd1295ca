package org.heartwood.gwpbio.forest;

import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.DecayStep;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The reference's stock less the harvested stand's, in t C/ha, at one step size. A factor needs nothing else, so this
 * sums the pools as it goes, where {@link Regrowth} keeps them apart.
 */
final class CarbonDebt {
    /** A factor per tonne harvested means nothing, and cannot be held to its accuracy, when next to nothing is. */
    private static final double SMALLEST_HARVEST = 1e-6;

    /** A debt that only tends to zero is never repaid, so it has to pass zero by more than rounding could take it. */
    private static final double OVERSHOOT = 1e-7;

    private final Stand stand;
    private final int stepsPerRotation;
    private final double years;
    private final Curve[] living;
    private final Curve debt;
    private final double harvested;

    private CarbonDebt(Stand stand, int stepsPerRotation, double years, @Nullable CarbonDebt coarser) {
        this.stand = stand;
        this.stepsPerRotation = stepsPerRotation;
        this.years = years;
        double step = stand.rotationYears() / stepsPerRotation;
        int steps = stand.steps(stepsPerRotation, years);
        int oldest = stand.oldestKnot(stepsPerRotation, steps);
        living = new Curve[stand.parts().size()];
        double[] values = new double[steps + 1];
        double[] slopes = new double[steps + 1];
        double taken = 0;
        double mature = 0;
        for (int i = 0; i < living.length; i++) {
            Stand.Part part = stand.parts().get(i);
            living[i] = part.species().living(step, oldest, coarser == null ? null : coarser.living[i]);
            add(part, living[i], values, slopes);
            taken += part.areaShare() * stand.harvestedShare(part.species()) * living[i].atKnot(stepsPerRotation);
            mature += part.areaShare() * part.species().b1();
        }
        if (taken < SMALLEST_HARVEST * mature) {
            throw Refusal.invalid(
                    "rotationYears",
                    "is too short for this growth curve: the harvest must be at least a millionth of b1");
        }
        harvested = taken;
        Curve aboveSoil = new Curve(step, values, slopes);
        debt = stand.includeSoil() ? aboveSoil.minus(ForestTables.soil().change(step, steps)) : aboveSoil;
    }

    static CarbonDebt of(Stand stand, int stepsPerRotation, double years) {
        return new CarbonDebt(stand, stepsPerRotation, years, null);
    }

    /** The same with half the step. */
    CarbonDebt refined() {
        return new CarbonDebt(stand, 2 * stepsPerRotation, years, this);
    }

    /** When the debt first falls to nothing; infinite if its curve ends before that. */
    double repaidYears() {
        return debt.firstFallTo(-OVERSHOOT * harvested);
    }

    /** Table 6: against net zero, fluxes count only until the stand regains its stock. */
    double fluxesEndYears() {
        double end = debt.steps() * debt.step();
        return stand.reference() == Reference.NET_ZERO ? Math.min(repaidYears(), end) : end;
    }

    /** Eq. 19. */
    double factor(Metric metric) {
        return metric.ofDebt(debt, fluxesEndYears()) / harvested;
    }

    /**
     * Adds one species' debt: the gap in living biomass G, and that in all dead matter, Dr + D. Both kinds of dead matter
     * decay at omega, so their gap is one pool, which starts at minus the residues and is fed by the gap in litter.
     */
    private void add(Stand.Part part, Curve g, double[] values, double[] slopes) {
        double omega = part.species().decompositionRate();
        double beta = stand.litterShare(part.species());
        double felled = g.atKnot(stepsPerRotation);
        DecayStep decay = new DecayStep(omega, g.step());
        boolean uncutGrows = stand.reference() == Reference.FOREGONE_SEQUESTRATION;
        // Net zero holds D still, as if its litter were just what decays. An uncut stand sheds by eq. 8.
        double holdingStill = uncutGrows ? 0 : omega * inheritedDead(g, beta, decay) - beta * felled;

        double deadGap = (stand.harvestedShare(part.species()) - 1) * felled;
        double litterBefore = 0;
        double litterSlopeBefore = 0;
        for (int i = 0; i < values.length; i++) {
            double gap = (uncutGrows ? g.atKnot(stepsPerRotation + i) : felled) - g.atKnot(i);
            double gapSlope = (uncutGrows ? g.slopeAtKnot(stepsPerRotation + i) : 0) - g.slopeAtKnot(i);
            double litter = beta * gap + holdingStill;
            double litterSlope = beta * gapSlope;
            if (i > 0) {
                deadGap = decay.advance(deadGap, litterBefore, litterSlopeBefore, litter, litterSlope);
            }
            values[i] += part.areaShare() * (gap + deadGap);
            slopes[i] += part.areaShare() * (gapSlope + litter - omega * deadGap);
            litterBefore = litter;
            litterSlopeBefore = litterSlope;
        }
    }

    /** The level of D that a rotation ends with when it also began with it. */
    private double inheritedDead(Curve g, double beta, DecayStep decay) {
        double remaining = 1;
        for (int i = 0; i < stepsPerRotation; i++) {

            remaining *= decay.kept();
        }
        return beta * g.pooled(decay, stepsPerRotation) / (1 - remaining);
    }
}
