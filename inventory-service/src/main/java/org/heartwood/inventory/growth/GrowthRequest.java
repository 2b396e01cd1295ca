package org.heartwood.inventory.growth;

import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Co2e;
import org.jspecify.annotations.Nullable;

/** Cores, and optionally today's {@code stock} to project for some {@code years}. */
public record GrowthRequest(
        @Inline CoreSample sample,
        @Nullable Co2e stock,
        @Nullable Integer years) {
    public GrowthRequest {
        new Checks()
                .notNegative("stock", stock)
                .between("years", years, 1, 100)
                .rule(years == null || stock != null, "stock", "is required for a projection over years")
                .verify();
    }
}
