package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/** An area of land. */
public record Area(double value, Unit unit, @Nullable Double uncertaintyPercent) implements Measure<Area, Area.Unit> {
    public Area {
        Measure.check(value, uncertaintyPercent);
    }

    public static Area of(double value, Unit unit) {
        return new Area(value, unit, null);
    }

    public static Area ofHectares(double value) {
        return of(value, Unit.HECTARE);
    }

    public double hectares() {
        return in(Unit.HECTARE);
    }

    @Override
    public Area with(double value, Unit unit, @Nullable Double uncertaintyPercent) {
        return new Area(value, unit, uncertaintyPercent);
    }

    public enum Unit implements MeasureUnit {
        SQUARE_METRE("m2", 0.0001),
        HECTARE("ha", 1),
        SQUARE_KILOMETRE("km2", 100),
        KILOHECTARE("kha", 1000),
        SQUARE_FOOT("ft2", 0.000009290304),
        ACRE("acre", 0.40468564224);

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
