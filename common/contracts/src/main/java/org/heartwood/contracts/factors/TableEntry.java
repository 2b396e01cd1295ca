package org.heartwood.contracts.factors;

import org.heartwood.input.Inline;
import org.heartwood.quantities.Co2eDensity;
import org.jspecify.annotations.Nullable;

/**
 * One cell of the look-up table: the factors for clearing a stratum by a driver, or else what is {@code missing}.
 *
 * @param gross without the credit for wood products
 */
public record TableEntry(
        String stratum,
        long stratumVersion,
        String driver,
        long driverVersion,
        @Inline @Nullable Figures net,
        @Nullable Figures gross,
        @Nullable String missing) {

    /** The emissions of the year of the clearing, and of all years. */
    public record Figures(Co2eDensity firstYear, Co2eDensity committed) {}
}
