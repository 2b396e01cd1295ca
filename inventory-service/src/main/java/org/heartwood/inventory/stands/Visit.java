package org.heartwood.inventory.stands;

import java.time.LocalDate;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What any measurement may say besides its trees.
 *
 * @param annualGrowthPercent the yearly gain, as a percent of the measured stock
 * @param afterHarvest true if that calendar year's harvest had already been cut
 */
public record Visit(
        LocalDate measuredOn,
        @Nullable Double annualGrowthPercent,
        @Nullable Boolean afterHarvest) {
    public Visit {
        new Checks().between("annualGrowthPercent", annualGrowthPercent, 0, 100).verify();
    }
}
