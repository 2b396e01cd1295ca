package org.heartwood.factors.stated;

import org.heartwood.factors.formula.Formula;
import org.heartwood.input.BareNumber;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Density;

/** Dry mass per green volume. */
@BareNumber(unit = "t/m3")
public record WoodDensity(
        double value, Density.Unit unit, @Inline Spread spread) {
    public WoodDensity {
        double tonnes = value * scale(unit);
        new Checks()
                .rule(
                        tonnes >= 0.05 && tonnes <= 1.5,
                        "",
                        "must be from 0.05 to 1.5 t/m3, but is " + Checks.plain(value) + " " + unit.label())
                .verify();
        spread.check(value);
    }

    public Formula tonnesPerCubicMetre(String name) {
        return spread.around(name, value).times(scale(unit));
    }

    private static double scale(Density.Unit unit) {
        return unit.scale() / Density.Unit.TONNE_PER_CUBIC_METRE.scale();
    }
}
