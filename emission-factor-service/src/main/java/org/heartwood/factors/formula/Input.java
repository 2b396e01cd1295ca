package org.heartwood.factors.formula;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.heartwood.quantities.Uncertainty;
import org.heartwood.sampling.Distribution;
import org.jspecify.annotations.Nullable;

/**
 * One uncertain quantity. Equal inputs are the same quantity.
 *
 * @param min with {@code max}, where a truncated normal is cut, or what a beta spans
 */
public record Input(
        String name,
        double value,
        double standardError,
        Shape shape,
        @Nullable Double min,
        @Nullable Double max) implements Formula {

    /** An exact figure if the percentage, a 95% half-width, is 0. */
    public static Formula ofPercent(String name, double value, double percent, Shape shape) {
        double standardError = Math.abs(value) * percent / 100 / Uncertainty.Z95;
        return standardError == 0 ? Formula.exact(value) : new Input(name, value, standardError, shape, null, null);
    }

    public Distribution distribution() {
        double lowest = min == null ? Double.NEGATIVE_INFINITY : min;
        double highest = max == null ? Double.POSITIVE_INFINITY : max;
        return switch (shape) {
            case NORMAL -> Distribution.normal(value, standardError);
            case LOGNORMAL -> Distribution.lognormal(value, standardError);
            case TRUNCATED_NORMAL -> Distribution.truncatedNormal(value, standardError, lowest, highest);
            case BETA -> Distribution.beta(value, standardError, lowest, highest);
        };
    }

    @Override
    public void addSlopes(double scale, Map<Input, Double> slopes) {
        slopes.merge(this, scale, Double::sum);
    }

    @Override
    public void addDraws(double scale, Function<Input, double[]> draws, double[] results) {
        double[] drawn = draws.apply(this);
        for (int i = 0; i < results.length; i++) {
            results[i] += scale * drawn[i];
        }
    }

    @Override
    public void forEachInput(Consumer<Input> visitor) {
        visitor.accept(this);
    }
}
