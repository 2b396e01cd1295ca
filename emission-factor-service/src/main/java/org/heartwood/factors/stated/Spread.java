package org.heartwood.factors.stated;

import static org.heartwood.input.Checks.plain;

import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.heartwood.factors.formula.Formula;
import org.heartwood.factors.formula.Input;
import org.heartwood.factors.formula.Shape;
import org.heartwood.input.Checks;
import org.heartwood.quantities.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * How uncertain a value is: by a percentage, a standard error or an interval. All but percentages are in its unit.
 *
 * @param confidencePercent of the percentage or the interval; 95 unless stated
 * @param min with {@code max}, where a truncated normal is cut (at 0 by default), or what a beta spans (0 to 1)
 */
public record Spread(
        @Nullable Double uncertaintyPercent,
        @Nullable Double standardError,
        @Nullable Interval interval,
        @Nullable Double confidencePercent,
        @Nullable Shape distribution,
        @Nullable Double min,
        @Nullable Double max) {
    public static final Spread NONE = ofPercent(null);

    /** Far above anything real, and low enough that no product of inputs overflows. */
    private static final double LARGEST = 1e12;

    /** The ends of a confidence interval. */
    public record Interval(double low, double high) {
        public Interval {
            new Checks()
                    .between("low", low, -LARGEST, LARGEST)
                    .between("high", high, -LARGEST, LARGEST)
                    .rule(low <= high, "high", "must not be below low")
                    .verify();
        }
    }

    public Spread {
        long forms = Stream.of(uncertaintyPercent, standardError, interval)
                .filter(Objects::nonNull)
                .count();
        boolean bounded = distribution == Shape.TRUNCATED_NORMAL || distribution == Shape.BETA;
        new Checks()
                .between("uncertaintyPercent", uncertaintyPercent, 0, 10_000)
                .between("standardError", standardError, 0, LARGEST)
                .between("confidencePercent", confidencePercent, 50, 99.99)
                .between("min", min, -LARGEST, LARGEST)
                .between("max", max, -LARGEST, LARGEST)
                .rule(forms <= 1, "", "state only one of uncertaintyPercent, standardError and interval")
                .rule(
                        confidencePercent == null || uncertaintyPercent != null || interval != null,
                        "confidencePercent",
                        "applies only to an uncertaintyPercent or an interval")
                .rule(
                        distribution == null || forms > 0,
                        "distribution",
                        "needs an uncertaintyPercent, a standardError or an interval")
                .rule(
                        bounded || (min == null && max == null),
                        "distribution",
                        "must be truncated-normal or beta for min and max to apply")
                .verify();
    }

    public static Spread ofPercent(@Nullable Double percent) {
        return new Spread(percent, null, null, null, null, null, null);
    }

    public boolean isStated() {
        return uncertaintyPercent != null || standardError != null || interval != null;
    }

    /** Refuses a value that this spread cannot describe. */
    void check(double value) {
        double error = errorOf(value);
        double lowest = lowest();
        double highest = highest();
        boolean bounded = distribution == Shape.TRUNCATED_NORMAL || distribution == Shape.BETA;
        boolean inBounds = lowest < highest && value >= lowest && value <= highest;
        new Checks()
                .between("value", value, -LARGEST, LARGEST)
                .rule(
                        interval == null || (interval.low() <= value && value <= interval.high()),
                        "interval",
                        "must hold the value")
                .rule(
                        distribution != Shape.LOGNORMAL || value > 0,
                        "distribution",
                        "can be lognormal only for a value above 0")
                .rule(!bounded || inBounds, "value", "must lie between min and max" + (bounded ? span() : ""))
                .rule(
                        distribution != Shape.BETA
                                || !inBounds
                                || error == 0
                                || error * error < (value - lowest) * (highest - value),
                        "distribution",
                        "no beta distribution between min and max has this value and so large an uncertainty")
                .verify();
    }

    /** The value as an input called {@code name}. */
    Formula around(String name, double value) {
        double error = errorOf(value);
        if (error == 0) {
            return Formula.exact(value);
        }
        Shape shape = distribution == null ? Shape.NORMAL : distribution;
        return switch (shape) {
            case NORMAL, LOGNORMAL -> new Input(name, value, error, shape, null, null);
            case TRUNCATED_NORMAL -> new Input(name, value, error, shape, lowest(), max);
            case BETA -> new Input(name, value, error, shape, lowest(), highest());
        };
    }

    private double errorOf(double value) {
        if (standardError != null) {
            return standardError;
        }
        double z = confidencePercent == null
                ? Uncertainty.Z95
                : NormalDistribution.of(0, 1).inverseCumulativeProbability(0.5 + confidencePercent / 200);
        if (interval != null) {
            return (interval.high() - interval.low()) / 2 / z;
        }
        return uncertaintyPercent == null ? 0 : Math.abs(value) * uncertaintyPercent / 100 / z;
    }

    private double lowest() {
        return min == null ? 0 : min;
    }

    private double highest() {
        if (max != null) {
            return max;
        }
        return distribution == Shape.BETA ? 1 : Double.POSITIVE_INFINITY;
    }

    private String span() {
        return ", which are " + plain(lowest()) + " and " + plain(highest());
    }
}
