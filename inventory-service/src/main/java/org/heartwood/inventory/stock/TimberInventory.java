package org.heartwood.inventory.stock;

import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The merchantable timber of a whole stand.
 *
 * @param uncertaintyPercent the sampling error of the cruise as a whole, which every product shares
 */
public record TimberInventory(
        List<ProductVolume> volumes,
        @Nullable Boolean includesBark,
        @Nullable Double rootRatio,
        @Nullable Double uncertaintyPercent) {
    public TimberInventory {
        new Checks()
                .size("volumes", volumes, 1, 200)
                .between("rootRatio", rootRatio, 0, Roots.MAX_RATIO)
                .between("uncertaintyPercent", uncertaintyPercent, 0, 1000)
                .verify();
    }
}
