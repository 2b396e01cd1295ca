package org.heartwood.factors.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A constant plus some weighted parts, none of which is exact. They are in arrays, since one total of activity data can
 * have half a million.
 */
final class Sum implements Formula {
    private final double constant;
    private final double value;
    private final Formula[] parts;
    private final double[] weights;

    Sum(double stated, List<Formula> allParts, double... allWeights) {
        Formula[] uncertain = new Formula[allParts.size()];
        double[] ofUncertain = new double[uncertain.length];
        int count = 0;
        double exact = stated;
        double total = stated;
        for (int i = 0; i < uncertain.length; i++) {
            Formula part = allParts.get(i);
            double term = allWeights[i] * part.value();
            total += term;
            if (part.isExact()) {
                exact += term;
            } else if (allWeights[i] != 0) {
                uncertain[count] = part;
                ofUncertain[count++] = allWeights[i];
            }
        }
        constant = exact;
        value = total;
        parts = Arrays.copyOf(uncertain, count);
        weights = Arrays.copyOf(ofUncertain, count);
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public boolean isExact() {
        return parts.length == 0;
    }

    @Override
    public void addSlopes(double scale, Map<Input, Double> slopes) {
        for (int i = 0; i < parts.length; i++) {
            parts[i].addSlopes(scale * weights[i], slopes);
        }
    }

    @Override
    public void addDraws(double scale, Function<Input, double[]> draws, double[] results) {
        double shift = scale * constant;
        if (shift != 0) {
            for (int i = 0; i < results.length; i++) {
                results[i] += shift;
            }
        }
        for (int i = 0; i < parts.length; i++) {
            parts[i].addDraws(scale * weights[i], draws, results);
        }
    }

    @Override
    public void forEachInput(Consumer<Input> visitor) {
        for (Formula part : parts) {
            part.forEachInput(visitor);
        }
    }
}
