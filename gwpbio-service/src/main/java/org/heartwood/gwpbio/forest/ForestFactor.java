package org.heartwood.gwpbio.forest;

import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.input.Refusal;

/** GWPbio,forest, or its GTP. The step is halved until two results agree, so each result checks its own accuracy. */
public final class ForestFactor {
    /** The finer of two results that agree this well is about fifteen times closer still to the continuous model. */
    private static final double AGREEMENT = 5e-4;

    private static final int MIN_STEPS_PER_ROTATION = 4;
    private static final int MAX_STEPS = 1 << 17;

    private ForestFactor() {}

    /** A factor, the steps to the rotation at which it settled, and about how many steps of one species it took. */
    record Settled(double factor, int stepsPerRotation, long work) {}

    public static double of(Stand stand, Metric metric) {
        return settle(stand, metric).factor();
    }

    static Settled settle(Stand stand, Metric metric) {
        double years = metric.horizonYears();
        int steps = firstStepsPerRotation(stand, years);
        CarbonDebt debt = CarbonDebt.of(stand, steps, years);
        double coarse = debt.factor(metric);
        while (stand.steps(2 * steps, years) + 2 * steps <= MAX_STEPS) {
            steps *= 2;
            debt = debt.refined();
            double fine = debt.factor(metric);
            if (Math.abs(fine - coarse) <= AGREEMENT) {
                return new Settled(
                        fine,
                        steps,
                        2L * (steps + stand.steps(steps, years)) * stand.parts().size());
            }
            coarse = fine;
        }
        throw Refusal.invalid(
                "rotationYears",
                "these parameters give a factor near " + Math.round(coarse)
                        + ", which cannot be calculated to within 0.002; lengthen the rotation");
    }

    /** No step is longer than the fastest process, so that two results cannot agree by both missing it. */
    private static int firstStepsPerRotation(Stand stand, double years) {
        double fastest =
                Math.max(2 / years, stand.includeSoil() ? ForestTables.soil().fastestRate() / 2 : 0);
        for (Stand.Part part : stand.parts()) {
            Species species = part.species();
            fastest = Math.max(fastest, Math.max(2 * species.b2(), species.decompositionRate()));
        }
        return Math.max(MIN_STEPS_PER_ROTATION, (int) Math.ceil(stand.rotationYears() * fastest));
    }
}
