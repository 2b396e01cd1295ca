package org.heartwood.explain;

import org.heartwood.quantities.Measure;

/** One intermediate figure of a calculation, with the publication and the equation (or table) that gives it. */
public record Step(String name, double value, String unit, String publication, String equation) {
    /** The unit of a factor that has no dimension. */
    public static final String NO_UNIT = "1";

    public static Step of(String name, Measure<?, ?> amount, String publication, String equation) {
        return new Step(name, amount.value(), amount.unit().label(), publication, equation);
    }
}
