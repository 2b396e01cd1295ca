package org.heartwood.factors.formula;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The product of two uncertain figures. */
record Product(Formula left, Formula right, double value) implements Formula {
    @Override
    public void addSlopes(double scale, Map<Input, Double> slopes) {
        left.addSlopes(scale * right.value(), slopes);
        right.addSlopes(scale * left.value(), slopes);
    }

    @Override
    public void addDraws(double scale, Function<Input, double[]> draws, double[] results) {
        double[] lefts = drawn(left, draws, results.length);
        double[] rights = drawn(right, draws, results.length);
        for (int i = 0; i < results.length; i++) {
            results[i] += scale * lefts[i] * rights[i];
        }
    }

    @Override
    public void forEachInput(Consumer<Input> visitor) {
        left.forEachInput(visitor);
        right.forEachInput(visitor);
    }

    private static double[] drawn(Formula formula, Function<Input, double[]> draws, int count) {
        if (formula instanceof Input input) {
            return draws.apply(input);
        }
        double[] results = new double[count];
        formula.addDraws(1, draws, results);
        return results;
    }
}
