package org.heartwood.contracts.gwpbio;

import java.util.List;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** Asks for the biogenic factors of some materials. */
public record BiogenicQuery(@Inline ClimateSpec climate, List<Item> items) {
    /**
     * Fields have the same paths as in a footprint's material, so a refusal's pointer carries over.
     *
     * @param origin present when the source is a managed forest
     */
    public record Item(
            Source source,
            @Nullable ForestSpec origin,
            @Inline ExtractionSpec extraction,
            @Inline ProductSpec product) {}

    public enum Source {
        MANAGED_FOREST,
        CLEARED_FOREST,
        RECYCLED,
        WASTE
    }
}
