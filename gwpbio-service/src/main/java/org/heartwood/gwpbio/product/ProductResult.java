package org.heartwood.gwpbio.product;

import java.util.Arrays;
import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.gwpbio.climate.Climate;
import org.heartwood.gwpbio.curves.Years;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** GWPbio,product and what stands behind it. */
public record ProductResult(
        @Inline ProductStorage factors,
        double timeHorizonYears,
        @Nullable String seriesUnit,
        @Nullable List<ProductYear> series,
        List<Step> steps,
        List<Assumption> assumptions) {
    public static ProductResult of(ProductRequest request) {
        Explanation explanation = new Explanation();
        Climate climate = Climate.of(request.climate(), explanation);
        Product product = Products.of(request.product(), explanation);
        ProductStorage factors = ProductStorage.of(product, climate, explanation);
        boolean withSeries = Boolean.TRUE.equals(request.includeSeries());
        return new ProductResult(
                factors,
                climate.horizonYears(),
                withSeries ? "tC/tC" : null,
                withSeries ? series(product, climate) : null,
                explanation.steps(),
                explanation.assumptions());
    }

    private static List<ProductYear> series(Product product, Climate climate) {
        return Arrays.stream(Years.upTo(climate.horizonYears()))
                .mapToObj(year -> ProductYear.of(product, climate.airborne(), year))
                .toList();
    }
}
