package org.heartwood.factors.formula;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.heartwood.quantities.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * A figure that remembers the inputs it came from. An input that appears twice has one error, not two, which is what
 * ties roots to the trees above them, and the rows of activity data to the factor that they share.
 */
public sealed interface Formula permits Input, Sum, Product, Held {
    Formula ZERO = exact(0);
    Formula ONE = exact(1);

    /** The result when every input is at its stated value. */
    double value();

    /** Adds {@code scale} times the derivative by each input. */
    void addSlopes(double scale, Map<Input, Double> slopes);

    /** Adds {@code scale} times the result of each draw. */
    void addDraws(double scale, Function<Input, double[]> draws, double[] results);

    /** An input is visited once for each place where it appears. */
    void forEachInput(Consumer<Input> visitor);

    static Formula exact(double value) {
        return new Sum(value, List.of());
    }

    static Formula sum(List<Formula> parts) {
        double[] ones = new double[parts.size()];
        Arrays.fill(ones, 1);
        return weightedSum(parts, ones);
    }

    /** Each part times the weight at its index. */
    static Formula weightedSum(List<Formula> parts, double... weights) {
        return new Sum(0, parts, weights);
    }

    default Formula plus(Formula other) {
        return sum(List.of(this, other));
    }

    default Formula minus(Formula other) {
        return weightedSum(List.of(this, other), 1, -1);
    }

    default Formula times(double factor) {
        return weightedSum(List.of(this), factor);
    }

    default Formula times(Formula other) {
        if (other.isExact()) {
            return times(other.value());
        }
        return isExact() ? other.times(value()) : new Product(this, other, value() * other.value());
    }

    /** The same figure, which error propagation takes as exact although Monte Carlo still varies it. */
    default Formula heldInPropagation() {
        return isExact() ? this : new Held(this);
    }

    default boolean isExact() {
        return false;
    }

    /** The half-width of the 95% interval by first-order error propagation, which for a sum is Winrock EF-D eq. 3. */
    default double halfWidth() {
        Map<Input, Double> slopes = new LinkedHashMap<>();
        addSlopes(1, slopes);
        double variance = 0;
        for (Map.Entry<Input, Double> slope : slopes.entrySet()) {
            double deviation = slope.getValue() * slope.getKey().standardError();
            variance += deviation * deviation;
        }
        return Uncertainty.Z95 * Math.sqrt(variance);
    }

    /** Null if no input is uncertain, or if the value is 0 and so has no percentages. */
    default @Nullable Double uncertaintyPercent() {
        return isExact() || value() == 0 ? null : 100 * halfWidth() / Math.abs(value());
    }
}
