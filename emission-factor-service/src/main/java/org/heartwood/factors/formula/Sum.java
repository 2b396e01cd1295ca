package org.heartwood.factors.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** A constant plus some weighted parts, none of which is exact. */
record Sum(double constant, List<Part> parts, double value) implements Formula {
    record Part(double weight, Formula formula) {}

    static Sum of(double constant, List<Part> parts) {
        List<Part> uncertain = new ArrayList<>(parts.size());
        double exact = constant;
        double value = constant;
        for (Part part : parts) {
            double term = part.weight() * part.formula().value();
            value += term;
            if (part.formula().isExact()) {
                exact += term;
            } else if (part.weight() != 0) {
                uncertain.add(part);
            }
        }
        return new Sum(exact, uncertain, value);
    }

    @Override
    public boolean isExact() {
        return parts.isEmpty();
    }

    @Override
    public void addSlopes(double scale, Map<Input, Double> slopes) {
        for (Part part : parts) {
            part.formula().addSlopes(scale * part.weight(), slopes);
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
        for (Part part : parts) {
            part.formula().addDraws(scale * part.weight(), draws, results);
        }
    }

    @Override
    public void forEachInput(Consumer<Input> visitor) {
        parts.forEach(part -> part.formula().forEachInput(visitor));
    }
}
