package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.accounting.Given.WORLD;
import static org.heartwood.hwp.accounting.Given.named;
import static org.heartwood.hwp.accounting.Given.percent;
import static org.heartwood.hwp.accounting.Given.row;
import static org.heartwood.hwp.accounting.Given.study;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heartwood.hwp.accounting.agreement.Agreement;
import org.heartwood.hwp.accounting.agreement.Cell;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.studies.AssignedAmount;
import org.heartwood.hwp.accounting.studies.Baseline;
import org.heartwood.hwp.accounting.studies.HwpApproach;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Rules;
import org.heartwood.hwp.accounting.studies.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables and findings of Matthews and Heaton. */
class PaperTest {
    private static final Agreement AGREEMENT = Agreement.measure();
    private static final Study LONG_RUN = study(WORLD, Given.EVERYTHING);

    @Test
    void comparesEveryCellAndCrossesEveryOption() {
        assertThat(AGREEMENT.cells()).hasSize(616);
        assertThat(AGREEMENT.within(3)).isGreaterThan(490);
        assertThat(LONG_RUN.results())
                .extracting(Study.Combination::rules)
                .hasSize(336)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheTables(Index index) {
        assertThat(AGREEMENT.where(cell -> cell.rules().index() == index).median())
                .isLessThanOrEqualTo(Agreement.target(index));
    }

    @Test
    void aBoundIsMissedOnlyFromInside() {
        Cell any = AGREEMENT.cells().get(0);
        Outcome outcome = new Outcome("A", 80.0, Outcome.Status.MEANINGFUL, null, 1, 1, 1.8);

        assertThat(List.of(">100", ">50", "<-100", "<90", "83"))
                .map(printed -> new Cell("2", any.period(), any.rules(), printed, outcome).difference())
                .containsExactly(20.0, 0.0, 180.0, 0.0, 3.0);
    }

    @Test
    void table4dReadsAsNetNetThoughItsCaptionIsThatOfTheOthers() {
        Study later = study(WORLD, Given.EVERYTHING, "'period': {'from': 2058, 'to': 2062}");
        List<String> sinks = List.of("Diamond", "Pentagon", "Triangle");
        Agreement asPrinted = AGREEMENT.where(cell ->
                cell.table().equals("4(d)") && sinks.contains(cell.modelled().name()));
        Agreement asNetNet = new Agreement(asPrinted.cells().stream()
                .map(cell -> {
                    Rules netNet = new Rules(
                            cell.rules().index(), HwpApproach.STOCK_CHANGE, Baseline.ZERO, AssignedAmount.NET_NET);
                    Outcome outcome = later.under(netNet).countries().stream()
                            .filter(country ->
                                    country.name().equals(cell.modelled().name()))
                            .findFirst()
                            .orElseThrow();
                    return new Cell(cell.table(), cell.period(), netNet, cell.printed(), outcome);
                })
                .toList());

        assertThat(asPrinted.median()).isGreaterThan(9);
        assertThat(asNetNet.median()).isLessThan(2);
    }

    @Test
    void clearingAndConversionStopWhenThePaperSays() {
        assertThat(named(LONG_RUN, "Circle").stops().clearing()).isEqualTo(2040);
        assertThat(named(LONG_RUN, "Oval").stops().clearing()).isEqualTo(2090);
        assertThat(named(LONG_RUN, "Trapezium").stops().conversion()).isEqualTo(2105);
        assertThat(named(LONG_RUN, "Oblong").stops().conversion()).isEqualTo(1991);
        assertThat(row(LONG_RUN, "Circle", 2039).cover().cleared()).isCloseTo(360_000, within(1e-3));
        assertThat(row(LONG_RUN, "Circle", 2040).cover().cleared()).isZero();
    }

    @Test
    void diamondPlantsUntilATenthOfItsOpenLandIsForest() {
        // The text says about 2020, but Table 1 gives 2,100 kha at 54 kha a year.
        assertThat(named(LONG_RUN, "Diamond").stops().planting()).isEqualTo(2028);
    }

    @Test
    void oblongGoesOnClearingInItsCommercialForest() {
        assertThat(named(LONG_RUN, "Oblong").stops().clearing()).isNull();
        assertThat(row(LONG_RUN, "Oblong", 2150).cover().oldGrowthForest()).isCloseTo(600_000, within(1e-3));
        assertThat(row(LONG_RUN, "Oblong", 2150).cover().cleared()).isCloseTo(21_000, within(1e-3));
    }

    @Test
    void atmosphericFlowIsTheMostPessimisticForNearlyEveryCountry() {
        List<Study.Combination> approaches =
                study(WORLD, "'cross': ['hwp-approach']").results();

        assertThat(IntStream.range(0, 8)
                        .mapToObj(country -> approaches.stream()
                                .max(Comparator.comparingDouble(
                                        result -> percent(result.countries().get(country))))
                                .orElseThrow()
                                .rules()
                                .hwpApproach()))
                .filteredOn(HwpApproach.ATMOSPHERIC_FLOW::equals)
                .hasSizeGreaterThanOrEqualTo(7);
    }

    // The paper sets aside atmospheric flow as imbalanced, and gross-net for a country that is clearing as misleading.
    @Test
    void theIndexAndTheBaselineMoveResultsTheMost() {
        for (String period : List.of("'from': 2008, 'to': 2012", "'from': 1990, 'to': 2150")) {
            double index = spread("index", period, rules -> true);
            double baseline = spread("baseline", period, rules -> true);
            double products =
                    spread("hwp-approach", period, rules -> rules.hwpApproach() != HwpApproach.ATMOSPHERIC_FLOW);
            double assigned =
                    spread("assigned-amount", period, rules -> rules.assignedAmount() != AssignedAmount.GROSS_NET);

            assertThat(Math.min(index, baseline)).as(period).isGreaterThan(Math.max(products, assigned));
        }
    }

    /** The range of a country's results as one option varies, averaged over the countries. */
    private static double spread(String option, String period, Predicate<Rules> counted) {
        List<Study.Combination> results = study(WORLD, "'cross': ['" + option + "']", "'period': {" + period + "}")
                .results();
        return IntStream.range(0, 8)
                .mapToDouble(country -> {
                    DoubleSummaryStatistics changes = results.stream()
                            .filter(result -> counted.test(result.rules()))
                            .map(result -> result.countries().get(country))
                            .filter(outcome -> outcome.status() == Outcome.Status.MEANINGFUL)
                            .mapToDouble(outcome -> percent(outcome))
                            .summaryStatistics();
                    return changes.getMax() - changes.getMin();
                })
                .average()
                .orElseThrow();
    }

    @Test
    void businessAsUsualAgainstItselfIsNoChange() {
        assertThat(LONG_RUN.results())
                .filteredOn(result -> result.rules().baseline() == Baseline.BAU_PROJECTION)
                .flatExtracting(Study.Combination::countries)
                .hasSize(84 * 8)
                .allSatisfy(outcome -> {
                    assertThat(outcome.changePercent()).isZero();
                    assertThat(outcome.rank()).isEqualTo(1);
                });
    }

    @Test
    void ranksTheGreatestReductionFirst() {
        assertThat(LONG_RUN.ranking()).startsWith("Circle", "Oblong", "Oval", "Diamond", "Star");
        assertThat(LONG_RUN.countries())
                .extracting(country -> country.outcome().name())
                .isSorted();
    }
}
