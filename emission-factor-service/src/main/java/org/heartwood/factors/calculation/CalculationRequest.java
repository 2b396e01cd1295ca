package org.heartwood.factors.calculation;

import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.factors.clearing.Driver;
import org.heartwood.factors.clearing.Stratum;
import org.heartwood.factors.clearing.Timber;
import org.heartwood.factors.formula.Sampling;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/**
 * A stratum and a driver. The wood products may stand here or in the driver.
 *
 * @param years the length of the series
 */
public record CalculationRequest(
        Stratum stratum,
        Driver driver,
        @Inline Timber timber,
        @Nullable GwpSet gwpSet,
        @Nullable Integer years,
        @Nullable Sampling monteCarlo) {
    public CalculationRequest {
        new Checks().between("years", years, 1, 500).verify();
        new Checks()
                .rule(
                        timber.woodProducts() == null || driver.timber().woodProducts() == null,
                        "woodProducts",
                        "are stated in the driver too; state them once")
                .verify();
    }
}
