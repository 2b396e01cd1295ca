package org.heartwood.gateway.footprint.request;

import org.heartwood.contracts.gwpbio.ExtractionSpec;
import org.heartwood.contracts.gwpbio.ProductSpec;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** Some wood or paper in the product, from where it grew to where it ends. */
public record Material(
        String name,
        @Inline Amount amount,
        @Nullable Double carbonFraction,
        Origin origin,
        @Inline ExtractionSpec extraction,
        @Inline ProductSpec life) {
    public Material {
        new Checks()
                .text("name", name, 200)
                .positiveUpTo("carbonFraction", carbonFraction, 1)
                .verify();
    }
}
