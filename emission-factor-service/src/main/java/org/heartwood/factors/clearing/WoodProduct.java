package org.heartwood.factors.clearing;

import org.heartwood.factors.defaults.ProductClass;
import org.heartwood.factors.stated.Ratio;
import org.heartwood.factors.stated.TimberVolume;
import org.heartwood.factors.stated.WoodDensity;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The logs that go to one class of product.
 *
 * @param efficiency the share of the logs that ends up in the product
 * @param halfLifeYears for the decay of appendix A
 */
public record WoodProduct(
        @Nullable ProductClass productClass,
        TimberVolume volume,
        WoodDensity density,
        @Nullable Ratio efficiency,
        @Nullable Double halfLifeYears,
        @Nullable Double uncertaintyPercent) {
    public WoodProduct {
        boolean atOnce = productClass != null && productClass.isEmittedAtOnce();
        new Checks()
                .notNegative("volume", volume == null ? null : volume.value())
                .between("efficiency", Ratio.valueOf(efficiency), 0, 1)
                .between("halfLifeYears", halfLifeYears, 0.1, 1000)
                .between("uncertaintyPercent", uncertaintyPercent, 0, 1000)
                .rule(
                        !atOnce || (efficiency == null && halfLifeYears == null),
                        "productClass",
                        "is emitted at once, so it takes no efficiency or halfLifeYears")
                .verify();
    }

    boolean isEmittedAtOnce() {
        return productClass != null && productClass.isEmittedAtOnce();
    }

    boolean factorsHaveErrors() {
        return volume.spread().isStated() || density.spread().isStated() || Ratio.hasSpread(efficiency);
    }
}
