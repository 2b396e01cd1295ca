package org.heartwood.factors.stated;

import org.heartwood.factors.formula.Formula;
import org.heartwood.input.BareNumber;
import org.heartwood.input.Inline;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.MeasureUnit;
import org.jspecify.annotations.Nullable;

/** The size of a pool, as carbon or as dry matter. */
@BareNumber(unit = "tC/ha")
public record Stock(double value, Unit unit, @Inline Spread spread) {
    public Stock {
        spread.check(value);
    }

    public static Stock of(CarbonDensity carbon) {
        return new Stock(carbon.tonnesPerHectare(), Unit.CARBON, Spread.ofPercent(carbon.uncertaintyPercent()));
    }

    public static @Nullable Double valueOf(@Nullable Stock stock) {
        return stock == null ? null : stock.value;
    }

    public boolean isDryMatter() {
        return unit == Unit.DRY_MATTER || unit == Unit.DRY_MATTER_PER_ACRE;
    }

    /** In tonnes a hectare: of dry matter if it was stated so, and otherwise of carbon. */
    public Formula tonnesPerHectare(String name) {
        return spread.around(name, value).times(unit.scale());
    }

    /** There is no plain t/ha, which could mean carbon, dry matter or carbon dioxide. */
    public enum Unit implements MeasureUnit {
        CARBON("tC/ha", 1),
        CARBON_PER_ACRE("tC/acre", CarbonDensity.Unit.TONNE_PER_ACRE.scale()),
        CARBON_PER_SQUARE_METRE("kgC/m2", CarbonDensity.Unit.KILOGRAM_PER_SQUARE_METRE.scale()),
        CARBON_DIOXIDE("tCO2e/ha", 1 / Co2e.PER_CARBON),
        DRY_MATTER("tDM/ha", 1),
        DRY_MATTER_PER_ACRE("tDM/acre", CarbonDensity.Unit.TONNE_PER_ACRE.scale());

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
