package org.heartwood.inventory.stands;

import java.util.Objects;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.inventory.growth.CoreSample;
import org.heartwood.inventory.stock.Roots;
import org.heartwood.inventory.stock.SixSteps;
import org.heartwood.inventory.stock.TimberInventory;
import org.heartwood.inventory.stock.TimberStock;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/**
 * A measurement as a forester sends it: product volumes for the whole stand, or carbon per area worked out elsewhere.
 *
 * @param belowGround goes with {@code aboveGround}
 * @param growth increment cores, in place of a stated {@code annualGrowthPercent}
 */
public record FieldReport(
        @Inline Visit visit,
        @Inline @Nullable TimberInventory timber,
        @Nullable CarbonDensity aboveGround,
        @Nullable CarbonDensity belowGround,
        @Nullable CoreSample growth) {
    public FieldReport {
        new Checks()
                .notNegative("aboveGround", aboveGround)
                .notNegative("belowGround", belowGround)
                .rule((timber == null) != (aboveGround == null), "", "give either volumes or aboveGround")
                .rule(
                        belowGround == null
                                || (aboveGround != null
                                        && belowGround.tonnesPerHectare()
                                                <= Roots.MAX_RATIO * aboveGround.tonnesPerHectare()),
                        "belowGround",
                        "needs aboveGround, and must be at most " + Checks.plain(Roots.MAX_RATIO) + " times it")
                .rule(
                        growth == null || visit.annualGrowthPercent() == null,
                        "growth",
                        "give either growth or annualGrowthPercent")
                .verify();
    }

    public Measurement measure() {
        Explanation explanation = new Explanation();
        LiveTrees trees = timber != null
                ? fromVolumes(timber, explanation)
                : stated(Objects.requireNonNull(aboveGround), explanation);
        return new Measurement(
                growth == null
                        ? visit
                        : new Visit(visit.measuredOn(), growth.annualGrowthPercent(explanation), visit.afterHarvest()),
                timber != null ? Measurement.Method.VOLUMES : Measurement.Method.STATED,
                trees,
                explanation.steps(),
                explanation.assumptions());
    }

    private static LiveTrees fromVolumes(TimberInventory timber, Explanation explanation) {
        TimberStock stock = SixSteps.stock(timber);
        explanation.include(stock.steps(), stock.assumptions());
        return new LiveTrees.WholeStand(stock.aboveGroundCarbon(), Roots.ratio(timber.rootRatio(), explanation));
    }

    private LiveTrees stated(CarbonDensity above, Explanation explanation) {
        Double ratio = belowGround == null || above.value() == 0
                ? null
                : belowGround.tonnesPerHectare() / above.tonnesPerHectare();
        return new LiveTrees.PerArea(above.to(CarbonDensity.Unit.TONNE_PER_HECTARE), Roots.ratio(ratio, explanation));
    }
}
