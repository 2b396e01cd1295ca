package org.heartwood.hwp.accounting.studies;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.hwp.accounting.estate.LandUse;
import org.heartwood.hwp.accounting.indices.Paper;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/**
 * The change in emissions that each country would report.
 *
 * @param unit of stocks, and of fluxes in a year
 * @param countries in name order
 * @param ranking the greatest reduction first, without the countries whose percentage is undefined or misleading
 * @param combinations present when options were crossed
 */
public record Study(
        @Inline Rules rules,
        Period period,
        int baseYear,
        int endYear,
        Carbon.Unit unit,
        Area.Unit areaUnit,
        List<CountryResult> countries,
        List<String> ranking,
        @Nullable List<Combination> combinations,
        List<Step> steps,
        List<Assumption> assumptions) {
    private static final String PAPERS_DEFAULT = "the paper's default calculation";

    /** The same countries and period under one set of rules. */
    public record Combination(@Inline Rules rules, List<Outcome> countries, List<String> ranking) {}

    public static Study of(StudyRequest request) {
        Explanation explanation = new Explanation();
        Rules rules = rules(request, explanation);
        int baseYear = Objects.requireNonNullElse(request.baseYear(), World.BASE_YEAR);
        int endYear = explanation.orDefault(
                "endYear", request.endYear(), baseYear + StudyRequest.USUAL_YEARS, "a run as long as the paper's");
        Period run = new Period(baseYear, endYear);
        Period period = Objects.requireNonNullElse(request.period(), run);
        if (request.period() == null) {
            explanation.assume("period", baseYear + " to " + endYear, "the whole run");
        }
        explanation.assume(
                "history",
                "commercial forest arose over the " + LandUse.HISTORY_YEARS + " years before the base year",
                Paper.AS_PUBLISHED);
        if (request.allCountries().stream().anyMatch(country -> country.conversion() == null)) {
            explanation.assume(
                    "conversion", "goes on at its rate before the base year", "this gives the paper's dates");
        }

        Simulation simulation = new Simulation(request, run, explanation);
        List<Outcome> outcomes = simulation.outcomes(rules, period);
        outcomes.forEach(outcome -> explain(outcome, explanation));
        return new Study(
                rules,
                period,
                baseYear,
                endYear,
                Carbon.Unit.TONNE,
                Area.Unit.HECTARE,
                IntStream.range(0, outcomes.size())
                        .mapToObj(i -> CountryResult.of(outcomes.get(i), simulation, i, rules, baseYear))
                        .toList(),
                Outcome.ranking(outcomes),
                combinations(request.cross(), rules, simulation, period),
                explanation.steps(),
                explanation.assumptions());
    }

    /** The combinations, or else the one that was asked for. */
    public List<Combination> results() {
        return combinations != null
                ? combinations
                : List.of(new Combination(
                        rules, countries.stream().map(CountryResult::outcome).toList(), ranking));
    }

    public Combination under(Rules wanted) {
        return results().stream()
                .filter(result -> result.rules().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("This study did not cross " + wanted));
    }

    private static Rules rules(StudyRequest request, Explanation explanation) {
        Rules usual = Rules.DEFAULT;
        return new Rules(
                explanation.orDefault("index", request.index(), usual.index(), PAPERS_DEFAULT),
                explanation.orDefault("hwpApproach", request.hwpApproach(), usual.hwpApproach(), PAPERS_DEFAULT),
                explanation.orDefault("baseline", request.baseline(), usual.baseline(), PAPERS_DEFAULT),
                explanation.orDefault(
                        "assignedAmount", request.assignedAmount(), usual.assignedAmount(), PAPERS_DEFAULT));
    }

    private static @Nullable List<Combination> combinations(
            @Nullable List<Rules.Option> crossed, Rules chosen, Simulation simulation, Period period) {
        if (crossed == null || crossed.isEmpty()) {
            return null;
        }
        return chosen.cross(crossed).stream()
                .map(rules -> {
                    List<Outcome> outcomes = simulation.outcomes(rules, period);
                    return new Combination(rules, outcomes, Outcome.ranking(outcomes));
                })
                .toList();
    }

    private static void explain(Outcome outcome, Explanation explanation) {
        String name = outcome.name();
        explanation.step(name + ": reference", outcome.reference(), "tC/year", Paper.PUBLICATION, "assigned amount, R");
        explanation.step(
                name + ": mean net emissions",
                outcome.netEmissions(),
                "tC/year",
                Paper.PUBLICATION,
                "S = e + (l - L) + (p - P)");
        if (outcome.changePercent() != null) {
            explanation.step(name + ": change", outcome.changePercent(), "%", Paper.PUBLICATION, "C = 100 (S - R) / R");
        }
    }
}
