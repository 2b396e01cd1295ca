package org.heartwood.quantities;

import org.heartwood.input.BareNumber;
import org.jspecify.annotations.Nullable;

/** Carbon per area of land: the size of a pool. */
@BareNumber(unit = "tC/ha")
public record CarbonDensity(
        double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<CarbonDensity, CarbonDensity.Unit> {
    public CarbonDensity {
        Measure.check(value, uncertaintyPercent);
    }

    public static CarbonDensity of(double value, Unit unit) {
        return new CarbonDensity(value, unit, null);
    }

    public static CarbonDensity ofTonnesPerHectare(double value) {
        return of(value, Unit.TONNE_PER_HECTARE);
    }

    public double tonnesPerHectare() {
        return in(Unit.TONNE_PER_HECTARE);
    }

    public Co2eDensity asCo2() {
        return new Co2eDensity(
                tonnesPerHectare() * Co2e.PER_CARBON, Co2eDensity.Unit.TONNE_PER_HECTARE, uncertaintyPercent);
    }

    public Carbon over(Area area) {
        return new Carbon(
                tonnesPerHectare() * area.hectares(),
                Carbon.Unit.TONNE,
                Uncertainty.ofProduct(uncertaintyPercent, area.uncertaintyPercent()));
    }

    @Override
    public CarbonDensity with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new CarbonDensity(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        TONNE_PER_HECTARE("tC/ha", 1),
        TONNE_PER_ACRE("tC/acre", 1 / 0.40468564224),
        KILOGRAM_PER_SQUARE_METRE("kgC/m2", 10);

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
