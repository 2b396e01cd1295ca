package org.heartwood.inventory.accuracy;

import java.util.Optional;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a sample says of its mean, in the unit of its plots. Where the mean is zero there is no percent, and so no rating.
 *
 * @param plotsNeeded for an uncertainty of {@code targetPercent}
 */
public record Accuracy(
        int plots,
        double mean,
        double standardDeviation,
        double standardError,
        double degreesOfFreedom,
        double studentT,
        Interval interval,
        @Nullable Double uncertaintyPercent,
        @Nullable Rating rating,
        double targetPercent,
        @Nullable Integer plotsNeeded) {
    private static final String COCHRAN = "Cochran 1977";

    /** The 95% confidence interval of the mean. */
    public record Interval(double lower, double upper) {}

    /** Empty unless every stratum has two plots or more. */
    public static Optional<Accuracy> of(Sample sample, @Nullable Double target, String unit, Explanation explanation) {
        if (!sample.hasSpread()) {
            return Optional.empty();
        }
        double targetPercent = explanation.orDefault("targetPercent", target, 10.0, "the limit of rating A");
        double mean = explanation.step("mean of the plots", sample.mean(), unit, COCHRAN, "sum of W x mean");
        double error = explanation.step(
                "standard error", sample.standardError(), unit, COCHRAN, "sqrt(sum of W^2 s^2 / n x (1 - n/N))");
        double t = explanation.step("Student's t", sample.studentT(), Step.NO_UNIT, COCHRAN, "two-sided, 95%");
        double halfWidth =
                explanation.step("half-width of the interval", t * error, unit, COCHRAN, "t x standard error");
        Double percent = sample.uncertaintyPercent();
        return Optional.of(new Accuracy(
                sample.plots(),
                mean,
                sample.standardDeviation(),
                error,
                sample.degreesOfFreedom(),
                t,
                new Interval(mean - halfWidth, mean + halfWidth),
                percent,
                percent == null ? null : Rating.of(percent),
                targetPercent,
                percent == null
                        ? null
                        : sample.neededFor(targetPercent).map(Sample::plots).orElse(null)));
    }
}
