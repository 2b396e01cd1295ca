package org.heartwood.factors.formula;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** See {@link Formula#heldInPropagation}. */
record Held(Formula formula) implements Formula {
    @Override
    public double value() {
        return formula.value();
    }

    @Override
    public void addSlopes(double scale, Map<Input, Double> slopes) {}

    @Override
    public void addDraws(double scale, Function<Input, double[]> draws, double[] results) {
        formula.addDraws(scale, draws, results);
    }

    @Override
    public void forEachInput(Consumer<Input> visitor) {
        formula.forEachInput(visitor);
    }
}
