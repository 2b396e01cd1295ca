package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.accounting.Given.WORLD;
import static org.heartwood.hwp.accounting.Given.countries;
import static org.heartwood.hwp.accounting.Given.country;
import static org.heartwood.hwp.accounting.Given.hectares;
import static org.heartwood.hwp.accounting.Given.named;
import static org.heartwood.hwp.accounting.Given.percent;
import static org.heartwood.hwp.accounting.Given.row;
import static org.heartwood.hwp.accounting.Given.study;

import java.util.List;
import java.util.stream.IntStream;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.studies.CountryResult;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.junit.jupiter.api.Test;

/** Callers' own countries and scenarios, small enough to work by hand. */
class StudyTest {
    private static final String BARE = country("A", 1000, 0, 0, 0, 100);
    /** Gains 10 tC/ha a year and is felled at 4. Half is used: 0.75 of that for a year more, then landfill for two. */
    private static final String SHORT_ROTATION = """
            'forest': {'growthCurve': [{'ageYears': 4, 'stock': 40}], 'rotationYears': 4, 'usedShare': 0.5},
            'products': {'landfillYears': 2, 'classes':
              [{'product': 'board', 'share': 1, 'firstYearLoss': 0, 'lifeYears': 2, 'landfillShare': 0.4}]}""";

    private static final String PLANT_ONCE = "'changes': [{'from': 2002, 'planting': " + hectares(0)
            + "}, {'from': 2001, 'planting': " + hectares(1) + "}]";

    private static List<String> faults(String... fields) {
        return Given.faults(StudyRequest.class, fields);
    }

    @Test
    void followsOneHectareIntoProductsAndLandfill() {
        Study study = study(countries(BARE), SHORT_ROTATION, "'scenario': {" + PLANT_ONCE + "}");

        assertThat(row(study, "A", 2003).carbon()).isEqualTo(new Estate.Year(10, 0, 0, 0, 30, 0, 0));
        assertThat(row(study, "A", 2004).carbon()).isEqualTo(new Estate.Year(10, 20, 20, 0, 0, 20, 0));
        Estate.Year second = row(study, "A", 2006).carbon();
        assertThat(new double[] {second.productStock(), second.landfillStock(), second.decay()})
                .containsExactly(new double[] {0, 1 + 6, 9 + 1}, within(1e-9));
    }

    @Test
    void atmosphericFlowChargesDecayAlone() {
        for (String index : List.of("real-time", "tonne-year", "rental")) {
            Study study = study(
                    countries(BARE),
                    SHORT_ROTATION,
                    "'scenario': {" + PLANT_ONCE + "}, 'hwpApproach': 'atmospheric-flow', 'index': '" + index + "'");

            assertThat(row(study, "A", 2004).books().productFlux()).isZero();
            assertThat(row(study, "A", 2006).books().productFlux()).isCloseTo(10, within(1e-9));
        }
    }

    @Test
    void clearingTakesBackEveryCreditButTonneYears() {
        String plantThenClear =
                "'limits': {'minimumForestShare': 0}, 'scenario': {'changes': [{'from': 2001, 'planting': "
                        + hectares(1) + "}, {'from': 2002, 'plantingFactor': 1}, {'from': 2004, 'clearing': "
                        + hectares(1) + "}]}";
        List<String> indices =
                List.of("real-time", "one-off", "rental", "benchmark", "simplified-benchmark", "tonne-year");

        double[] totals = indices.stream()
                .map(index -> study(countries(BARE), SHORT_ROTATION, plantThenClear, "'index': '" + index + "'"))
                .mapToDouble(study -> named(study, "A").series().stream()
                        .mapToDouble(year -> year.books().landFlux())
                        .sum())
                .toArray();

        assertThat(totals).containsExactly(new double[] {0, 0, 0, 0, 0, -(10 + 20 + 30) / 100.0}, within(1e-9));
    }

    @Test
    void aScenarioShowsOnlyItsOwnEffectAgainstBusinessAsUsual() {
        Study study = study(
                WORLD,
                "'baseline': 'bau-projection', 'index': 'one-off', 'hwpApproach': 'instant-oxidation'",
                "'period': {'from': 2020, 'to': 2024}",
                """
                'scenario': {'changes': [{'from': 2020, 'countries': ['Oval'], 'clearingFactor': 0.9},
                                         {'from': 2020, 'countries': ['Star'], 'fossilEmissionsFactor': 0.75}]}""");

        // A tenth of 2,700 kha at 210 tC/ha, against 100 MtC.
        assertThat(percent(named(study, "Oval").outcome())).isCloseTo(-56.7, within(1e-6));
        assertThat(percent(named(study, "Star").outcome())).isCloseTo(-25, within(1e-9));
        assertThat(percent(named(study, "Circle").outcome())).isZero();
        assertThat(row(study, "Oval", 2019).books().changePercent()).isZero();
        assertThat(study.ranking()).startsWith("Oval", "Star");
    }

    @Test
    void extraWoodDisplacesFossilFuelWhereItIsConsumed() {
        Study study = study(
                countries(
                        BARE + ", 'woodConsumptionShare': 0.25",
                        country("B", 1000, 0, 0, 0, 2) + ", 'woodConsumptionShare': 0.75"),
                SHORT_ROTATION,
                "'scenario': {'displacementFactor': 0.5, " + PLANT_ONCE + "}");

        CountryResult.Books a = row(study, "A", 2004).books();
        assertThat(a.displacedFossilEmissions()).isEqualTo(40 * 0.25 * 0.5);
        assertThat(a.fossilEmissions()).isEqualTo(95);
        assertThat(row(study, "B", 2004).books().fossilEmissions()).isZero();
        assertThat(row(study, "A", 2003).books().displacedFossilEmissions()).isZero();
    }

    @Test
    void article37CanCountWoodProducts() {
        String rules = WORLD + ", 'hwpApproach': 'atmospheric-flow', 'article37CountsProducts': ";
        Study withProducts = study(rules + true);

        assertThat(named(study(rules + false), "Triangle").outcome().reference())
                .isEqualTo(150e6);
        assertThat(named(withProducts, "Triangle").outcome().reference())
                .isGreaterThan(150e6)
                .isEqualTo(row(withProducts, "Triangle", 1990).books().netEmissions());
    }

    @Test
    void saysWhenAPercentageIsUndefinedOrMisleading() {
        // Planting 1 ha a year at a benchmark of 80 tC/ha is a sink of 80 tC.
        Study study = study(
                countries(
                        country("zero", 1e4, 100, 0, 1, 80),
                        country("negative", 1e4, 100, 0, 1, 50),
                        country("small", 1e4, 100, 0, 1, 81),
                        country("sound", 1e4, 100, 0, 1, 200)),
                "'index': 'simplified-benchmark', 'hwpApproach': 'instant-oxidation', 'assignedAmount': 'net-net'");

        assertThat(named(study, "zero").outcome().status()).isEqualTo(Outcome.Status.UNDEFINED);
        assertThat(named(study, "zero").outcome().changePercent()).isNull();
        assertThat(named(study, "negative").outcome().status()).isEqualTo(Outcome.Status.MISLEADING);
        assertThat(named(study, "negative").outcome().warning()).contains("negative");
        assertThat(named(study, "small").outcome().status()).isEqualTo(Outcome.Status.MISLEADING);
        assertThat(study.ranking()).containsExactly("sound");
    }

    @Test
    void conversionCanOutlastClearing() {
        assertThat(row(study(WORLD), "Circle", 2060).cover().converted()).isZero();
        assertThat(row(study(WORLD, "'limits': {'convertAtForestMinimum': true}"), "Circle", 2060)
                        .cover()
                        .converted())
                .isEqualTo(5000);
    }

    @Test
    void refusesAreasThatExceedTheLand() {
        assertThat(faults(countries(BARE, country("B", 100, 101, 0, 0, 1))))
                .containsExactly("/countries/1/commercialForest");
        assertThat(faults(countries(country("A", 100, 60, 60, 0, 1)))).containsExactly("/countries/0/oldGrowthForest");
        assertThat(faults(
                        countries(BARE),
                        "'scenario': {'changes': [{'from': 2010, 'planting': " + hectares(1001) + "}]}"))
                .containsExactly("/scenario/changes/0/planting");
    }

    @Test
    void refusesYearsOutsideTheRun() {
        assertThat(faults(WORLD, "'period': {'from': 1989, 'to': 2151}")).containsExactly("/period/from", "/period/to");
        assertThat(faults(WORLD, "'period': {'from': 2012, 'to': 2008}")).containsExactly("/period/to");
        assertThat(faults(WORLD, "'endYear': 2291")).containsExactly("/endYear");
        assertThat(faults(WORLD, "'scenario': {'changes': [{'from': 1990, 'clearingFactor': 0}]}"))
                .containsExactly("/scenario/changes/0/from");
    }

    @Test
    void manyCountriesGetAShorterRun() {
        String many = countries(IntStream.range(0, 200)
                .mapToObj(i -> country("C" + i, 10, 1, 1, 0, 1))
                .toArray(String[]::new));

        assertThat(Given.a(StudyRequest.class, many + ", 'endYear': 2160").countries())
                .hasSize(200);
        assertThat(faults(many, "'endYear': 2161")).containsExactly("/endYear");
    }

    @Test
    void refusesWhatIsAmbiguous() {
        assertThat(faults()).containsExactly("/world");
        assertThat(faults("'countries': [{" + BARE + "}]")).containsExactly("/baseYear");
        assertThat(faults(countries(BARE, BARE))).containsExactly("/countries/1/name");
        assertThat(faults(countries(BARE + ", 'woodConsumptionShare': 1", country("B", 1, 0, 0, 0, 1))))
                .containsExactly("/countries/1/woodConsumptionShare");
        assertThat(faults(WORLD, "'forest': {'growthCurve': [{'ageYears': 30, 'stock': 90}], 'rotationYears': 40}"))
                .containsExactly("/forest/rotationYears");
        assertThat(faults(WORLD, """
                'scenario': {'changes': [{'from': 2020, 'clearingFactor': 0},
                                         {'from': 2020, 'countries': ['Oval', 'Square'], 'clearingFactor': 2}]}"""))
                .containsExactly("/scenario/changes/1/countries/1", "/scenario/changes/1/clearingFactor");
    }
}
