package org.heartwood.inventory.accuracy;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.quantities.Area;
import org.jspecify.annotations.Nullable;

/**
 * Plot values, all in one unit: either {@code plots} or {@code strata}.
 *
 * @param possiblePlots how many plots would cover the stand, for the finite-population correction
 */
public record AccuracyRequest(
        @Nullable List<Double> plots,
        @Nullable Double possiblePlots,
        @Nullable List<Stratum> strata,
        @Nullable Double targetPercent) {
    public AccuracyRequest {
        checkPlots(plots, possiblePlots)
                .size("strata", strata, 1, 200)
                .between("targetPercent", targetPercent, 0.1, 100)
                .rule((plots == null) != (strata == null), "", "give either plots or strata")
                .rule(strata == null || possiblePlots == null, "possiblePlots", "belongs in each stratum")
                .rule(
                        strata == null
                                || strata.stream().map(Stratum::name).distinct().count() == strata.size(),
                        "strata",
                        "must each have a name of their own")
                .verify();
    }

    /** Strata are weighted by their areas. */
    public record Stratum(
            String name,
            Area area,
            List<Double> plots,
            @Nullable Double possiblePlots) {
        public Stratum {
            checkPlots(plots, possiblePlots)
                    .text("name", name, 100)
                    .positive("area", area)
                    .verify();
        }
    }

    private static Checks checkPlots(@Nullable List<Double> plots, @Nullable Double possiblePlots) {
        Checks checks = new Checks().size("plots", plots, 2, 100_000).positive("possiblePlots", possiblePlots);
        if (plots == null) {
            return checks;
        }
        for (int i = 0; i < plots.size(); i++) {
            checks.between("plots/" + i, plots.get(i), 0, 1e15);
        }
        return checks.rule(
                possiblePlots == null || possiblePlots >= plots.size(),
                "possiblePlots",
                "must be at least the " + plots.size() + " plots that were measured");
    }
}
