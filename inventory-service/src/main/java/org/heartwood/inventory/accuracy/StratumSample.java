package org.heartwood.inventory.accuracy;

import java.util.Arrays;

/**
 * The plots of one stratum, summarised.
 *
 * @param weight the stratum's share of the whole area
 * @param possiblePlots how many plots would cover the stratum; infinite for no finite-population correction
 * @param variance among the plots; it says nothing where there is only one
 */
public record StratumSample(double weight, int plots, double possiblePlots, double mean, double variance) {

    /** Plots beyond the {@code values} held nothing, and count as zero. */
    public static StratumSample of(double weight, double[] values, int plots, double possiblePlots) {
        double mean = Arrays.stream(values).sum() / plots;
        double squares = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                + (plots - values.length) * mean * mean;
        return new StratumSample(weight, plots, possiblePlots, mean, plots > 1 ? squares / (plots - 1) : 0);
    }

    /** The same plots as an estimate of their own stratum only. */
    public StratumSample alone() {
        return new StratumSample(1, plots, possiblePlots, mean, variance);
    }

    StratumSample withPlots(int otherPlots) {
        return new StratumSample(weight, otherPlots, possiblePlots, mean, variance);
    }

    /** This stratum's term in the variance of the overall mean: W^2 s^2 / n x (1 - n/N). */
    double varianceOfMean() {
        return weight * weight * variance / plots * Math.max(0, 1 - plots / possiblePlots);
    }
}
