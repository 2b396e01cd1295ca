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
        new Checks()
                .between("b1", b1 == null ? null : b1.tonnesPerHectare(), 1, 5000)
                .between("b2", b2, 0.001, 2)
                .between("b3", b3, 0.5, 20)
                .verify();
    }
}
