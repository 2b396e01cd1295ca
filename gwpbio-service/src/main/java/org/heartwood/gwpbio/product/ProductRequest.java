package org.heartwood.gwpbio.product;

import org.heartwood.contracts.gwpbio.ClimateSpec;
import org.heartwood.contracts.gwpbio.ProductSpec;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** Asks for the factor of one product, and perhaps the yearly curves behind it. */
public record ProductRequest(
        @Inline ProductSpec product,
        @Inline ClimateSpec climate,
        @Nullable Boolean includeSeries) {
    public ProductRequest withSeries() {
        return new ProductRequest(product, climate, true);
    }
}
