package org.heartwood.hwp.products.disposition;

import static org.heartwood.hwp.products.disposition.Patterns.LAST_AGE;
import static org.heartwood.hwp.products.disposition.Patterns.PUBLICATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.disposition.Patterns.Pattern;
import org.heartwood.hwp.residuals.Residual;
import org.heartwood.hwp.residuals.Residuals;
import org.heartwood.hwp.residuals.RoundwoodCategory;
import org.heartwood.hwp.tickets.Harvest;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Carbon;
import org.heartwood.timber.RoundwoodProduct;

/** Applies a region's patterns to the wood of one or more years. */
public final class Dispositions {
    private static final String TABLE = "table 6";

    /** The carbon in one product of one year. */
    record Cohort(int year, RoundwoodProduct product, Carbon wood) {}

    private Dispositions() {}

    /** From the sum of a stand's live scale tickets. */
    public static Disposition of(Harvest harvest, DispositionOptions options) {
        List<Cohort> cohorts = harvest.totals().lines().stream()
                .map(line -> new Cohort(line.year(), line.product(), line.wood()))
                .toList();
        if (cohorts.isEmpty()) {
            throw Refusal.notFound("Stand " + Fault.quote(harvest.stand()) + " has no live scale tickets");
        }
        Explanation explanation = new Explanation();
        explanation.step("harvest version", (double) harvest.version(), Step.NO_UNIT, "Scale tickets", "stand totals");
        includeWoodCarbon(harvest.residual(), explanation);
        return of(cohorts, options, explanation);
    }

    static Disposition of(List<Cohort> cohorts, DispositionOptions options, Explanation explanation) {
        Map<RoundwoodProduct, Carbon> byProduct = new TreeMap<>();
        cohorts.forEach(cohort -> byProduct.merge(cohort.product(), cohort.wood(), Carbon::plus));
        Carbon harvested = Carbon.ofTonnes(0);
        Carbon stored = Carbon.ofTonnes(0);
        for (Map.Entry<RoundwoodProduct, Carbon> wood : byProduct.entrySet()) {
            double share =
                    pattern(wood.getKey(), options, explanation).at(LAST_AGE).stored();
            explanation.step(
                    Labels.of(wood.getKey()) + " share stored after 100 years",
                    share,
                    Step.NO_UNIT,
                    PUBLICATION,
                    TABLE);
            harvested = harvested.plus(wood.getValue());
            stored = stored.plus(wood.getValue().times(share));
        }
        explanation.step("stored after 100 years", stored, PUBLICATION, TABLE);
        List<Disposition.Year> series = series(cohorts, options, explanation);
        return new Disposition(
                options.region(),
                harvested,
                stored,
                StockUnit.TONNE_OF_CARBON,
                series,
                explanation.steps(),
                explanation.assumptions());
    }

    /** Takes over how the guide got from scaled wood to carbon, and leaves out its own residuals. */
    static void includeWoodCarbon(Residual residual, Explanation explanation) {
        explanation.include(
                residual.steps().stream()
                        .filter(step ->
                                List.of(Residuals.STEP_1, Residuals.STEP_2).contains(step.equation()))
                        .filter(step -> !step.name().endsWith("harvested"))
                        .toList(),
                residual.assumptions().stream()
                        .filter(assumption -> !assumption.name().endsWith(" category"))
                        .toList());
    }

    private static List<Disposition.Year> series(
            List<Cohort> cohorts, DispositionOptions options, Explanation explanation) {
        Years years = years(cohorts, options, explanation);
        Fates[] fates = new Fates[years.count()];
        Arrays.fill(fates, Fates.NONE);
        double[] harvested = new double[years.count()];
        for (Cohort cohort : cohorts) {
            Pattern pattern = pattern(cohort.product(), options, explanation);
            double wood = cohort.wood().tonnes();
            for (int year = cohort.year(); year <= years.last(); year++) {
                int i = year - years.first();
                fates[i] = fates[i].plus(pattern.at(year - cohort.year()).times(wood));
                harvested[i] += wood;
            }
        }
        List<Disposition.Year> series = new ArrayList<>();
        for (int i = 0; i < fates.length; i++) {
            series.add(new Disposition.Year(years.first() + i, harvested[i], fates[i], fates[i].stored()));
        }
        return series;
    }

    private static Years years(List<Cohort> cohorts, DispositionOptions options, Explanation explanation) {
        IntSummaryStatistics span = cohorts.stream().mapToInt(Cohort::year).summaryStatistics();
        int reach = span.getMin() + LAST_AGE;
        String limit = "The tables follow a harvest for 100 years, so that of " + span.getMin() + " ends in " + reach;
        int last = explanation.orDefault("endYear", options.endYear(), reach, limit);
        if (last > reach || last < span.getMin()) {
            throw Refusal.invalid("endYear", "must be from " + span.getMin() + " to " + reach + ". " + limit);
        }
        if (last < span.getMax()) {
            explanation.assume(
                    "series",
                    "harvests up to " + last,
                    "Later ones, up to " + span.getMax() + ", are only in harvested and storedAfter100Years");
        }
        return new Years(span.getMin(), last);
    }

    private static Pattern pattern(RoundwoodProduct product, DispositionOptions options, Explanation explanation) {
        String name = Labels.of(product);
        if (product == RoundwoodProduct.MIXED) {
            Pattern lowest = Arrays.stream(RoundwoodCategory.values())
                    .flatMap(category -> Patterns.find(options.region(), category).stream())
                    .min(Comparator.comparingDouble(
                            pattern -> pattern.at(LAST_AGE).stored()))
                    .orElseThrow();
            explanation.assume(
                    name + " category",
                    Labels.of(lowest.category()),
                    "The tables have no mixed roundwood; this stores the least in the region");
            return lowest;
        }
        RoundwoodCategory category = RoundwoodCategory.of(product);
        if (product == RoundwoodProduct.PINE_CHIP_N_SAW) {
            explanation.assume(
                    name + " category", Labels.of(category), "The tables have no such row; the logs are sawn");
        }
        return Patterns.find(options.region(), category).orElseGet(() -> substitute(category, options, explanation));
    }

    private static Pattern substitute(RoundwoodCategory category, DispositionOptions options, Explanation explanation) {
        String gap = "There is no pattern for " + Labels.of(category) + " in " + Labels.of(options.region());
        List<String> able = Arrays.stream(Region.values())
                .filter(region -> Patterns.find(region, category).isPresent())
                .map(Labels::of)
                .toList();
        Pattern pattern = Optional.ofNullable(options.substituteRegion())
                .flatMap(region -> Patterns.find(region, category))
                .orElseThrow(() ->
                        Refusal.invalid(Fault.at("substituteRegion", gap + "; name a region whose pattern may stand in")
                                .accepting(able)));
        explanation.assume(Labels.of(category) + " region", Labels.of(pattern.region()), gap);
        return pattern;
    }
}
