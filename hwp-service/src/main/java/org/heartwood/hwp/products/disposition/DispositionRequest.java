package org.heartwood.hwp.products.disposition;

import java.util.List;
import java.util.Objects;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.disposition.Dispositions.Cohort;
import org.heartwood.hwp.residuals.Residual;
import org.heartwood.hwp.residuals.ResidualRequest;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.timber.AlabamaGuide;
import org.jspecify.annotations.Nullable;

/** A harvest as the residual takes it, with a region and, if it spans several years, a year for each item. */
public record DispositionRequest(
        @Inline DispositionOptions options,
        List<Item> harvest,
        @Nullable Boolean includesBark) {

    public DispositionRequest {
        Checks checks = new Checks().size("harvest", harvest, 1, 1_000);
        if (harvest != null) {
            long kinds =
                    harvest.stream().map(item -> item.year() == null).distinct().count();
            checks.field(kinds <= 1, "harvest", "give a year for every item, or for none");
        }
        checks.verify();
    }

    /** Without a {@code year}, the series counts from 0. */
    public record Item(
            @Inline ResidualRequest.Item wood, @Nullable Integer year) {
        public Item {
            new Checks().between("year", year, 0, Years.LATEST).verify();
        }
    }

    public Disposition calculate() {
        Explanation explanation = new Explanation();
        Dispositions.includeWoodCarbon(residual(harvest), explanation);
        boolean southern = options.region() == Region.SOUTHEAST || options.region() == Region.SOUTH_CENTRAL;
        if (!southern
                && explanation.steps().stream().anyMatch(step -> step.name().endsWith("dry factor"))) {
            explanation.assume(
                    "wood weights",
                    AlabamaGuide.PUBLICATION,
                    "These are for southern species. For others, give each quantity in tC");
        }
        List<Cohort> cohorts = harvest.stream()
                .map(item -> new Cohort(
                        Objects.requireNonNullElse(item.year(), 0),
                        item.wood().product(),
                        residual(List.of(item)).wood()))
                .toList();
        return Dispositions.of(cohorts, options, explanation);
    }

    private Residual residual(List<Item> items) {
        return new ResidualRequest(items.stream().map(Item::wood).toList(), includesBark).calculate();
    }
}
