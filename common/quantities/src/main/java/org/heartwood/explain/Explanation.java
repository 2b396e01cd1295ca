package org.heartwood.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.quantities.Measure;
import org.jspecify.annotations.Nullable;

/** Gathers the steps and assumptions of one calculation. Each method hands its value back, so formulas stay short. */
public final class Explanation {
    private final List<Step> steps = new ArrayList<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();

    public <M extends Measure<?, ?>> M step(String name, M amount, String publication, String equation) {
        steps.add(Step.of(name, amount, publication, equation));
        return amount;
    }

    public double step(String name, double value, String unit, String publication, String equation) {
        steps.add(new Step(name, value, unit, publication, equation));
        return value;
    }

    /** The stated value, or else the default, which is then listed as an assumption. */
    public <T> T orDefault(String name, @Nullable T stated, T fallback, String reason) {
        if (stated != null) {
            return stated;
        }
        assume(name, text(fallback), reason);
        return fallback;
    }

    public void assume(String name, String value, String reason) {
        assumptions.add(new Assumption(name, value, reason));
    }

    /** Takes in the explanation of a calculation that this one builds on. */
    public void include(List<Step> moreSteps, List<Assumption> moreAssumptions) {
        steps.addAll(moreSteps);
        assumptions.addAll(moreAssumptions);
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Assumption> assumptions() {
        return List.copyOf(assumptions);
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return Labels.of(constant);
        }
        if (value instanceof Measure<?, ?> amount) {
            return Checks.plain(amount.value()) + " " + amount.unit().label();
        }
        return value instanceof Number number ? Checks.plain(number.doubleValue()) : value.toString();
    }
}
