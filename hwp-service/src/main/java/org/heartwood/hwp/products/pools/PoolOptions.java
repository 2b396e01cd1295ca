package org.heartwood.hwp.products.pools;

import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How the model runs.
 *
 * @param inflowDecaysInFirstYear true as the IPCC has it, or false as the US Forest Service's models do
 * @param endYear runs the pools on past the last inflow
 */
public record PoolOptions(
        @Nullable StockUnit unit,
        @Nullable Boolean inflowDecaysInFirstYear,
        @Nullable Integer endYear) {
    public PoolOptions {
        new Checks().between("endYear", endYear, 0, Years.LATEST).verify();
    }
}
