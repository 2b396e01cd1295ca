package org.heartwood.gateway.pact.model;

import java.time.Instant;
import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** Which footprints are wanted: those that meet every criterion, and any value of a list, whatever its case. */
public record Criteria(
        @Nullable List<String> productId,
        @Nullable List<String> companyId,
        @Nullable List<String> geography,
        @Nullable List<String> classification,
        @Nullable Instant validOn,
        @Nullable Instant validAfter,
        @Nullable Instant validBefore,
        @Nullable List<String> status) {
    private static final int MAX_VALUES = 500;

    public Criteria {
        new Checks()
                .size("productId", productId, 0, MAX_VALUES)
                .size("companyId", companyId, 0, MAX_VALUES)
                .size("geography", geography, 0, MAX_VALUES)
                .size("classification", classification, 0, MAX_VALUES)
                .size("status", status, 0, MAX_VALUES)
                .verify();
    }
}
