package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** A length, such as a tree's diameter or height. */
public record Length(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<Length, Length.Unit> {
    public Length {
        Measure.check(value, uncertaintyPercent);
    }

    public static Length of(double value, Unit unit) {
        return new Length(value, unit, null);
    }

    public static Length ofCentimetres(double value) {
        return of(value, Unit.CENTIMETRE);
    }

    public double centimetres() {
        return in(Unit.CENTIMETRE);
    }

    @Override
    public Length with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Length(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        MILLIMETRE("mm", 0.1),
        CENTIMETRE("cm", 1),
        METRE("m", 100),
        INCH("in", 2.54),
        FOOT("ft", 30.48);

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
