package org.heartwood.hwp.products.pools;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** Half-widths of 95% intervals, as percents of the stated figures. A figure that has none is exact. */
public record Uncertainties(
        @Nullable Double inflowPercent,
        @Nullable Double halfLifePercent,
        @Nullable Double lossPercent,
        @Nullable Double fatesPercent,
        @Nullable Double landfillFixedPercent,
        @Nullable Double discardHalfLifePercent) {
    private static final double MAX = 200;

    public Uncertainties {
        new Checks()
                .between("inflowPercent", inflowPercent, 0, MAX)
                .between("halfLifePercent", halfLifePercent, 0, MAX)
                .between("lossPercent", lossPercent, 0, MAX)
                .between("fatesPercent", fatesPercent, 0, MAX)
                .between("landfillFixedPercent", landfillFixedPercent, 0, MAX)
                .between("discardHalfLifePercent", discardHalfLifePercent, 0, MAX)
                .verify();
    }
}
