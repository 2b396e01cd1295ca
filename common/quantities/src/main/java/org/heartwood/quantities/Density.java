package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** Mass per volume. */
public record Density(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<Density, Density.Unit> {
    public Density {
        Measure.check(value, uncertaintyPercent);
    }

    public static Density of(double value, Unit unit) {
        return new Density(value, unit, null);
    }

    public static Density ofTonnesPerCubicMetre(double value) {
        return of(value, Unit.TONNE_PER_CUBIC_METRE);
    }

    public double tonnesPerCubicMetre() {
        return in(Unit.TONNE_PER_CUBIC_METRE);
    }

    @Override
    public Density with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Density(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        KILOGRAM_PER_CUBIC_METRE("kg/m3", 1),
        TONNE_PER_CUBIC_METRE("t/m3", 1000),
        GRAM_PER_CUBIC_CENTIMETRE("g/cm3", 1000),
        POUND_PER_CUBIC_FOOT("lb/ft3", 0.45359237 / 0.028316846592);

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
