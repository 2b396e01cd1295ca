package org.heartwood.hwp.products.disposition;

import org.heartwood.hwp.products.decay.Years;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Which tables to follow, and how far.
 *
 * @param substituteRegion lends its pattern where {@code region} has none
 */
public record DispositionOptions(
        Region region,
        @Nullable Region substituteRegion,
        @Nullable Integer endYear) {
    public DispositionOptions {
        new Checks().between("endYear", endYear, 0, Years.LATEST).verify();
    }
}
