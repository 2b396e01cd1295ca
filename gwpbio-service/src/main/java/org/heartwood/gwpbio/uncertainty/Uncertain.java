package org.heartwood.gwpbio.uncertainty;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.heartwood.contracts.gwpbio.Parameter;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.heartwood.sampling.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * How one parameter varies around the value that the rest of the request gives it.
 *
 * @param uncertaintyPercent the 95% half-width, for a normal or a lognormal distribution
 * @param min with {@code max}, the ends of a uniform or triangular distribution, or where a normal one is cut
 */
public record Uncertain(
        String parameter,
        @Nullable Shape distribution,
        @Nullable Double uncertaintyPercent,
        @Nullable Double min,
        @Nullable Double max) {
    private static final NormalDistribution SCORES = NormalDistribution.of(0, 1);

    public Uncertain {
        boolean ranged = distribution == Shape.UNIFORM || distribution == Shape.TRIANGULAR;
        new Checks()
                .between("uncertaintyPercent", uncertaintyPercent, 0, 1000)
                .between("min", min, 0, 1e6)
                .between("max", max, 0, 1e6)
                .rule(
                        ranged || uncertaintyPercent != null,
                        "uncertaintyPercent",
                        "is required, unless the distribution is uniform or triangular")
                .rule(
                        !ranged || (min != null && max != null && uncertaintyPercent == null),
                        "distribution",
                        "takes min and max, and no uncertaintyPercent")
                .rule(
                        distribution != Shape.LOGNORMAL || (min == null && max == null),
                        "distribution",
                        "takes no min or max")
                .rule(min == null || max == null || min < max, "max", "must be above min")
                .verify();
    }

    /** The stated value is the mean of a normal (before it is cut) or a lognormal, and the mode of a triangular. */
    public enum Shape {
        NORMAL,
        LOGNORMAL,
        UNIFORM,
        TRIANGULAR
    }

    Distribution around(double stated, Parameter range, Explanation explanation) {
        double low = Objects.requireNonNullElse(min, range.min());
        double high = Objects.requireNonNullElse(max, range.max());
        String value = parameter + ", which is " + Checks.plain(stated);
        new Checks()
                .field(low >= range.min(), "min", "must be at least the limit of " + Checks.plain(range.min()))
                .field(high <= range.max(), "max", "must be at most the limit of " + Checks.plain(range.max()))
                .field(low <= stated, "min", "must be at most " + value)
                .field(high >= stated, "max", "must be at least " + value)
                .field(
                        uncertaintyPercent == null || stated != 0,
                        "uncertaintyPercent",
                        "cannot vary " + value + "; use a uniform or triangular distribution")
                .verify();
        double deviation = Distribution.deviation(stated, Objects.requireNonNullElse(uncertaintyPercent, 0.0));
        Shape shape = explanation.orDefault(
                parameter + "/distribution",
                distribution,
                Shape.NORMAL,
                "Cut at " + Checks.plain(low) + (Double.isFinite(high) ? " and " + Checks.plain(high) : ""));
        return switch (shape) {
            case NORMAL -> Distribution.truncatedNormal(stated, deviation, low, high);
            case LOGNORMAL -> Distribution.lognormal(stated, deviation);
            case UNIFORM -> byQuantile(p -> low + p * (high - low));
            case TRIANGULAR -> byQuantile(TriangularDistribution.of(low, stated, high)::inverseCumulativeProbability);
        };
    }

    private static Distribution byQuantile(DoubleUnaryOperator quantile) {
        return score -> quantile.applyAsDouble(SCORES.cumulativeProbability(score));
    }
}
