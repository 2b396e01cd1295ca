package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How much forest carbon is charged to each unit of carbon in a material (Quantis 2020, chapter 5).
 *
 * @param extractionFactor short for an {@code extraction} of the kind {@code specific}
 */
public record ExtractionSpec(
        @Nullable Double extractionFactor, @Nullable Extraction extraction) {
    public ExtractionSpec {
        new Checks()
                .between("extractionFactor", extractionFactor, 0, Extraction.MAX_FACTOR)
                .rule(
                        extractionFactor == null || extraction == null,
                        "extraction",
                        "give either extractionFactor or extraction, not both")
                .verify();
    }
}
