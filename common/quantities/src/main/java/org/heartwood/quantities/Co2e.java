package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** Carbon dioxide, or other gases weighted to be equivalent to it. */
public record Co2e(double value, Unit unit, @Nullable Double uncertaintyPercent) implements Measure<Co2e, Co2e.Unit> {
    /** The mass of CO2 that holds a unit mass of carbon. */
    public static final double PER_CARBON = 44.0 / 12.0;

    public Co2e {
        Measure.check(value, uncertaintyPercent);
    }

    public static Co2e of(double value, Unit unit) {
        return new Co2e(value, unit, null);
    }

    public static Co2e ofTonnes(double value) {
        return of(value, Unit.TONNE);
    }

    public double tonnes() {
        return in(Unit.TONNE);
    }

    @Override
    public Co2e with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Co2e(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        GRAM("gCO2e", 0.001),
        KILOGRAM("kgCO2e", 1),
        TONNE("tCO2e", 1000),
        POUND("lbCO2e", 0.45359237);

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
