package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** A solid volume. */
public record Volume(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<Volume, Volume.Unit> {
    public Volume {
        Measure.check(value, uncertaintyPercent);
    }

    public static Volume of(double value, Unit unit) {
        return new Volume(value, unit, null);
    }

    public static Volume ofCubicMetres(double value) {
        return of(value, Unit.CUBIC_METRE);
    }

    public double cubicMetres() {
        return in(Unit.CUBIC_METRE);
    }

    public Mass times(Density density) {
        return new Mass(
                cubicMetres() * density.tonnesPerCubicMetre(),
                Mass.Unit.TONNE,
                Uncertainty.ofProduct(uncertaintyPercent, density.uncertaintyPercent()));
    }

    @Override
    public Volume with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Volume(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        CUBIC_CENTIMETRE("cm3", 0.000001),
        LITRE("L", 0.001),
        CUBIC_METRE("m3", 1),
        CUBIC_FOOT("ft3", 0.028316846592);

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
