package org.heartwood.gwpbio.simple;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.heartwood.gwpbio.climate.Metric;
import org.heartwood.gwpbio.curves.Curve;

/**
 * Cherubini et al. 2011: the harvested carbon grows back at a rate that follows a normal curve, whose mean is half the
 * rotation and whose deviation is a quarter. The curve is cut at year 0, keeps its right tail, and is rescaled to 1.
 */
public record NormalRegrowth(double rotationYears) {
    private static final int STEPS_PER_ROTATION = 32;

    /** Six deviations past the mean, where a billionth is left to grow. */
    private static final int ROTATIONS = 2;

    private static final NormalDistribution IN_ROTATIONS = NormalDistribution.of(0.5, 0.25);
    private static final double[] MISSING = atKnots(IN_ROTATIONS::survivalProbability);
    private static final double[] UPTAKE = atKnots(IN_ROTATIONS::density);

    /** The factor of biomass that is burnt as soon as it is cut. */
    public double factor(Metric metric) {
        return metric.ofDebt(missing(), endYears());
    }

    /** The share of the harvest that has not yet grown back. */
    Curve missing() {
        double[] slopes =
                Arrays.stream(UPTAKE).map(uptake -> -uptake / rotationYears).toArray();
        return new Curve(rotationYears / STEPS_PER_ROTATION, MISSING, slopes);
    }

    double endYears() {
        return ROTATIONS * rotationYears;
    }

    private static double[] atKnots(DoubleUnaryOperator uncut) {
        double afterHarvest = IN_ROTATIONS.survivalProbability(0);
        return IntStream.rangeClosed(0, ROTATIONS * STEPS_PER_ROTATION)
                .mapToDouble(knot -> uncut.applyAsDouble((double) knot / STEPS_PER_ROTATION) / afterHarvest)
                .toArray();
    }
}
