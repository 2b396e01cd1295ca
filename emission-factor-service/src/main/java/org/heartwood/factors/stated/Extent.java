package org.heartwood.factors.stated;

import org.heartwood.factors.formula.Formula;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Area;

/** An area of land, such as a map or a sample of points estimates it. */
public record Extent(double value, Area.Unit unit, @Inline Spread spread) {
    public Extent {
        spread.check(value);
    }

    public Formula hectares(String name) {
        return spread.around(name, value).times(unit.scale());
    }
}
