package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.heartwood.quantities.CarbonDensity;

/**
 * The Chapman-Richards curve of all living biomass, b1 (1 - exp(-b2 t))^b3 (Quantis 2020, eq. 2).
 *
 * @param b1 the stock that an old stand approaches
 * @param b2 the rate, per year
 * @param b3 the shape
 */
public record Growth(CarbonDensity b1, double b2, double b3) {
    public Growth {
        Checks checks = new Checks();
        Parameter.B1.check(b1 == null ? null : b1.tonnesPerHectare(), checks);
        Parameter.B2.check(b2, checks);
        Parameter.B3.check(b3, checks);
        checks.verify();
    }
}
