package org.heartwood.factors.stated;

import org.heartwood.factors.formula.Formula;
import org.heartwood.input.BareNumber;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.MeasureUnit;

/** The volume of logs taken from an area of land. */
@BareNumber(unit = "m3/ha")
public record TimberVolume(double value, Unit unit, @Inline Spread spread) {
    public TimberVolume {
        spread.check(value);
    }

    public Formula cubicMetresPerHectare(String name) {
        return spread.around(name, value).times(unit.scale());
    }

    public enum Unit implements MeasureUnit {
        CUBIC_METRE_PER_HECTARE("m3/ha", 1),
        CUBIC_FOOT_PER_ACRE("ft3/acre", 0.028316846592 / Area.Unit.ACRE.scale());

        private final String label;
        private final double scale;

        Unit(String label, double scale) {
            this.label = label;
            this.scale = scale;
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public double scale() {
            return scale;
        }
    }
}
