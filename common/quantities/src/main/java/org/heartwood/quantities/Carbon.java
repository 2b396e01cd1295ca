package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** A mass of carbon, which is how stocks travel between services. */
public record Carbon(double value, Unit unit, @Nullable Double uncertaintyPercent)
        implements Measure<Carbon, Carbon.Unit> {
    public Carbon {
        Measure.check(value, uncertaintyPercent);
    }

    public static Carbon of(double value, Unit unit) {
        return new Carbon(value, unit, null);
    }

    public static Carbon ofTonnes(double value) {
        return of(value, Unit.TONNE);
    }

    public double tonnes() {
        return in(Unit.TONNE);
    }

    public Co2e asCo2() {
        return new Co2e(tonnes() * Co2e.PER_CARBON, Co2e.Unit.TONNE, uncertaintyPercent);
    }

    public CarbonDensity per(Area area) {
        return new CarbonDensity(
                tonnes() / area.hectares(),
                CarbonDensity.Unit.TONNE_PER_HECTARE,
                Uncertainty.ofProduct(uncertaintyPercent, area.uncertaintyPercent()));
    }

    @Override
    public Carbon with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Carbon(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        KILOGRAM("kgC", 1),
        TONNE("tC", 1000);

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
