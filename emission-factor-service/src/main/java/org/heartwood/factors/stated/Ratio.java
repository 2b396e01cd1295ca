package org.heartwood.factors.stated;

import org.heartwood.factors.formula.Formula;
import org.heartwood.input.BareNumber;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** A factor without a dimension: a bare number, or a value with its uncertainty. */
@BareNumber
public record Ratio(double value, @Inline Spread spread) {
    public Ratio {
        spread.check(value);
    }

    public static Ratio exact(double value) {
        return new Ratio(value, Spread.NONE);
    }

    public static @Nullable Double valueOf(@Nullable Ratio ratio) {
        return ratio == null ? null : ratio.value;
    }

    public static boolean hasSpread(@Nullable Ratio ratio) {
        return ratio != null && ratio.spread.isStated();
    }

    public Formula named(String name) {
        return spread.around(name, value);
    }
}
