package org.heartwood.factors.defaults;

import org.heartwood.explain.Explanation;
import org.heartwood.factors.formula.Formula;
import org.heartwood.factors.formula.Input;
import org.heartwood.factors.formula.Shape;
import org.heartwood.input.Checks;

/**
 * One figure from a table.
 *
 * @param unit empty for a ratio
 * @param source its edition, table and row
 */
public record Default(double value, String unit, String source) {
    /** Winrock EF-D gives this uncertainty to whatever rests on default factors. */
    public static final double UNCERTAINTY_PERCENT = 75;

    /** The bare figure, listed as the assumption for {@code field}. */
    public double assumed(String field, Explanation why) {
        why.assume(field, text(), source);
        return value;
    }

    /** The same with its uncertainty. It is named for its row, so every stratum that uses the row shares one error. */
    public Formula assumedUncertain(String field, Explanation why) {
        why.assume(field, text() + " +/- " + Checks.plain(UNCERTAINTY_PERCENT) + "%", source);
        return Input.ofPercent(source, value, UNCERTAINTY_PERCENT, Shape.LOGNORMAL);
    }

    private String text() {
        return (Checks.plain(value) + " " + unit).strip();
    }
}
