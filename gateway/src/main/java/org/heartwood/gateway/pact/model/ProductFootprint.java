package org.heartwood.gateway.pact.model;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.heartwood.input.Inline;
import org.heartwood.input.Labelled;
import org.jspecify.annotations.Nullable;

/** A published footprint. Only its status ever changes. */
public record ProductFootprint(
        UUID id,
        @Nullable List<UUID> precedingPfIds,
        Instant created,
        Status status,
        @Inline Content content) {

    public enum Status implements Labelled {
        ACTIVE("Active"),
        DEPRECATED("Deprecated");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** All that follows from the footprint and the publisher's details. */
    public record Content(
            String specVersion,
            Instant validityPeriodStart,
            Instant validityPeriodEnd,
            String companyName,
            List<String> companyIds,
            String productDescription,
            List<String> productIds,
            @Nullable List<String> productClassifications,
            String productNameCompany,
            @Nullable String comment,
            CarbonFootprint pcf,
            List<GwpBioExtension> extensions) {}
}
