package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** How much forest carbon is charged to each unit of carbon in a material (Quantis 2020, chapter 5). */
public record ExtractionSpec(@Nullable Double extractionFactor) {
    public ExtractionSpec {
        new Checks().notNegative("extractionFactor", extractionFactor).verify();
    }
}
