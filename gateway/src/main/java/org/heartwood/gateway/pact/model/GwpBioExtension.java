package org.heartwood.gateway.pact.model;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The GWPbio view of the same product, which is never added to PACT's own totals. */
public record GwpBioExtension(String specVersion, String dataSchema, Data data) {
    static GwpBioExtension of(Data data) {
        return new GwpBioExtension("2.0.0", "urn:heartwood:pact-extension:gwpbio:1", data);
    }

    /** In kg CO2e for the declared unit. The {@code total} is these two parts, land-use change and fossil emissions. */
    public record Data(
            UUID footprint,
            String timeHorizonYears,
            String forestCarbonGap,
            String productStorage,
            String total,
            List<Factors> materials) {}

    /** A material's name and origin are the publisher's own business, and are left out. */
    public record Factors(
            String biogenicCarbonContent,
            String extractionFactor,
            @Nullable String gwpBioForest,
            String gwpBioProduct) {}
}
