package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** Carbon dioxide equivalent per area of land, such as an emission factor for clearing. */
public record Co2eDensity(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<Co2eDensity, Co2eDensity.Unit> {
    public Co2eDensity {
        Measure.check(value, uncertaintyPercent);
    }

    public static Co2eDensity of(double value, Unit unit) {
        return new Co2eDensity(value, unit, null);
    }

    public static Co2eDensity ofTonnesPerHectare(double value) {
        return of(value, Unit.TONNE_PER_HECTARE);
    }

    public double tonnesPerHectare() {
        return in(Unit.TONNE_PER_HECTARE);
    }

    public Co2e over(Area area) {
        return new Co2e(
                tonnesPerHectare() * area.hectares(),
                Co2e.Unit.TONNE,
                Uncertainty.ofProduct(uncertaintyPercent, area.uncertaintyPercent()));
    }

    @Override
    public Co2eDensity with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Co2eDensity(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        TONNE_PER_HECTARE("tCO2e/ha", 1),
        TONNE_PER_ACRE("tCO2e/acre", 1 / 0.40468564224);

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
