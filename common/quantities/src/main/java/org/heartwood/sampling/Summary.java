package org.heartwood.sampling;

import org.apache.commons.statistics.descriptive.Quantile;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What the samples of a result say.
 *
 * @param lower the 2.5th percentile
 * @param upper the 97.5th percentile
 * @param uncertaintyPercent half of that interval as a percent of the mean; absent when the mean is zero
 */
public record Summary(
        double mean,
        double standardDeviation,
        double lower,
        double median,
        double upper,
        @Nullable Double uncertaintyPercent) {
    private static final Quantile QUANTILE =
            Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

    public static Summary of(double[] samples) {
        double mean = Moments.mean(samples);
        double deviation = Math.sqrt(Moments.covariance(samples, mean, samples, mean));
        if (!Double.isFinite(deviation)) {
            throw Refusal.invalid(Fault.of("Some samples have no finite result: narrow the inputs' uncertainties"));
        }
        double[] at = quantiles(samples, 0.025, 0.5, 0.975);
        Double percent = mean == 0 ? null : 100 * (at[2] - at[0]) / 2 / Math.abs(mean);
        return new Summary(mean, deviation, at[0], at[1], at[2], percent);
    }

    /** Interpolated as R and NumPy do by default. */
    public static double[] quantiles(double[] samples, double... probabilities) {
        return QUANTILE.evaluate(samples, probabilities);
    }
}
