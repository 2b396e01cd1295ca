package org.heartwood.hwp.products.decay;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How one pool decays.
 *
 * @param product stands for its Tier 1 half-life
 * @param initialStock at the start of the first year, in the unit of the inflows
 * @param endYear runs the pool on past its last inflow
 */
public record DecayOptions(
        @Nullable Double halfLifeYears,
        @Nullable Commodity product,
        @Nullable StockUnit unit,
        @Nullable Double initialStock,
        @Nullable Opening opening,
        @Nullable Boolean inflowDecaysInFirstYear,
        @Nullable Integer endYear) {

    public DecayOptions {
        new Checks()
                .positiveUpTo("halfLifeYears", halfLifeYears, FirstOrder.MAX_HALF_LIFE)
                .between("initialStock", initialStock, 0, Yearly.MAX_VALUE)
                .between("endYear", endYear, 0, Years.LATEST)
                .rule(
                        (halfLifeYears == null) != (product == null),
                        "halfLifeYears",
                        "give either halfLifeYears, or a product (sawnwood, panels or paper) for its Tier 1 half-life")
                .rule(initialStock == null || opening == null, "opening", "give either opening or initialStock")
                .verify();
    }

    DecayOptions in(@Nullable StockUnit other) {
        return new DecayOptions(halfLifeYears, product, other, initialStock, opening, inflowDecaysInFirstYear, endYear);
    }
}
