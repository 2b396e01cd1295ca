package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** How long a product is used: a number of years, or a category that implies one. */
public record Use(@Nullable Double lifetimeYears, @Nullable ProductCategory category) {
    public Use {
        new Checks()
                .notNegative("lifetimeYears", lifetimeYears)
                .rule((lifetimeYears == null) != (category == null), "", "give either lifetimeYears or category")
                .verify();
    }
}
