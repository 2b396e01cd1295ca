package org.heartwood.hwp.products.pools;

import java.util.List;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What happens to one material once it is out of use. A parameter that is left out takes its US default.
 *
 * @param lossWhenPlacedInUse the share of an inflow that is discarded at once, such as offcuts on a building site
 * @param landfillFixedFraction the share of what is landfilled that never decays
 */
public record Discards(
        List<DiscardFates> fates,
        @Nullable Double lossWhenPlacedInUse,
        @Nullable Double landfillFixedFraction,
        @Nullable Double landfillHalfLifeYears,
        @Nullable Double dumpHalfLifeYears,
        @Nullable Double recoveredHalfLifeYears) {

    public Discards {
        new Checks()
                .size("fates", fates, 1, Years.MAX_COUNT)
                .field(
                        fates == null
                                || fates.stream()
                                                .mapToInt(DiscardFates::from)
                                                .distinct()
                                                .count()
                                        == fates.size(),
                        "fates",
                        "must each have a year of their own")
                .between("lossWhenPlacedInUse", lossWhenPlacedInUse, 0, 1)
                .between("landfillFixedFraction", landfillFixedFraction, 0, 1)
                .positiveUpTo("landfillHalfLifeYears", landfillHalfLifeYears, FirstOrder.MAX_HALF_LIFE)
                .positiveUpTo("dumpHalfLifeYears", dumpHalfLifeYears, FirstOrder.MAX_HALF_LIFE)
                .positiveUpTo("recoveredHalfLifeYears", recoveredHalfLifeYears, FirstOrder.MAX_HALF_LIFE)
                .verify();
    }
}
