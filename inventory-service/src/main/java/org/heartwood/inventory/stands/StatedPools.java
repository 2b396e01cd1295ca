package org.heartwood.inventory.stands;

import org.heartwood.input.Checks;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/** The pools that a timber cruise does not measure. */
public record StatedPools(
        @Nullable CarbonDensity deadwood,
        @Nullable CarbonDensity litter,
        @Nullable CarbonDensity nonTree,
        @Nullable CarbonDensity soil) {
    public StatedPools {
        new Checks()
                .notNegative("deadwood", deadwood)
                .notNegative("litter", litter)
                .notNegative("nonTree", nonTree)
                .notNegative("soil", soil)
                .verify();
    }
}
