package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** Biomass or timber per area of land. */
public record MassPerArea(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<MassPerArea, MassPerArea.Unit> {
    public MassPerArea {
        Measure.check(value, uncertaintyPercent);
    }

    public static MassPerArea of(double value, Unit unit) {
        return new MassPerArea(value, unit, null);
    }

    public static MassPerArea ofTonnesPerHectare(double value) {
        return of(value, Unit.TONNE_PER_HECTARE);
    }

    public double tonnesPerHectare() {
        return in(Unit.TONNE_PER_HECTARE);
    }

    /** The carbon in this much dry matter. */
    public CarbonDensity carbon(double carbonFraction) {
        return new CarbonDensity(
                tonnesPerHectare() * carbonFraction, CarbonDensity.Unit.TONNE_PER_HECTARE, uncertaintyPercent);
    }

    @Override
    public MassPerArea with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new MassPerArea(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        TONNE_PER_HECTARE("t/ha", 1),
        KILOGRAM_PER_HECTARE("kg/ha", 0.001),
        SHORT_TON_PER_ACRE("short-ton/acre", 0.90718474 / 0.40468564224);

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
