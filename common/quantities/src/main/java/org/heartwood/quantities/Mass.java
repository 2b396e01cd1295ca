package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** A mass. There is no plain "ton", which means different things to different callers. */
public record Mass(double value, Unit unit, @Nullable Double uncertaintyPercent) implements Measure<Mass, Mass.Unit> {
    public Mass {
        Measure.check(value, uncertaintyPercent);
    }

    public static Mass of(double value, Unit unit) {
        return new Mass(value, unit, null);
    }

    public static Mass ofTonnes(double value) {
        return of(value, Unit.TONNE);
    }

    public double tonnes() {
        return in(Unit.TONNE);
    }

    /** The carbon in this much dry matter. */
    public Carbon carbon(double carbonFraction) {
        return new Carbon(tonnes() * carbonFraction, Carbon.Unit.TONNE, uncertaintyPercent);
    }

    @Override
    public Mass with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Mass(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        GRAM("g", 0.001),
        KILOGRAM("kg", 1),
        TONNE("t", 1000),
        POUND("lb", 0.45359237),
        SHORT_TON("short-ton", 907.18474);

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
