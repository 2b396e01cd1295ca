package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.accounting.Given.countries;
import static org.heartwood.hwp.accounting.Given.country;
import static org.heartwood.hwp.accounting.Given.hectares;
import static org.heartwood.hwp.accounting.Given.study;

import java.util.Random;
import java.util.stream.IntStream;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.studies.CountryResult;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for any country, forest and scenario. */
class ConservationTest {
    private static final double LAND = 1e6;
    private static final double HECTARES = 1e-4;
    private static final double TONNES = 1e-2;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** A share that is often exactly 0 or 1. */
    private static double share(Random random) {
        return Math.max(0, Math.min(1, random.nextDouble(-0.15, 1.15)));
    }

    private static String anyCountry(String name, Random random) {
        double forest = LAND * share(random);
        double commercial = forest * share(random);
        return country(
                name, LAND, commercial, forest - commercial, random.nextDouble(-5, 5), random.nextDouble(1, 1e6));
    }

    private static String anyFuture(Random random) {
        return "'endYear': 2120, 'forest': {'rotationYears': " + random.nextInt(2, 90) + ", 'usedShare': "
                + share(random)
                + ", 'growthCurve': [{'ageYears': 30, 'stock': " + random.nextInt(100)
                + "}, {'ageYears': 90, 'stock': 300}],"
                + " 'thinning': {'firstAgeYears': 10, 'intervalYears': 7, 'share': " + share(random) + "}},"
                + " 'products': {'landfillYears': " + random.nextInt(1, 80) + "},"
                + " 'scenario': {'changes': [{'from': " + random.nextInt(2001, 2100)
                + ", 'clearing': " + hectares(5e4 * share(random))
                + ", 'planting': " + hectares(5e4 * share(random)) + "}]}";
    }

    private static double stored(Estate.Year year) {
        return year.forestStock() + year.productStock() + year.landfillStock();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void carbonIsConservedAndTheBooksFollowIt(int seed) {
        Random random = new Random(seed * 7919L);
        String limits = "'limits': {'minimumForestShare': " + share(random) + "}";
        CountryResult country = study(
                        countries(anyCountry("A", random)), anyFuture(random), limits, "'hwpApproach': 'production'")
                .countries()
                .get(0);

        for (int i = 1; i < country.series().size(); i++) {
            Estate.Year before = country.series().get(i - 1).carbon();
            Estate.Year now = country.series().get(i).carbon();
            CountryResult.Books books = country.series().get(i).books();
            double gain = stored(now) - stored(before);
            assertThat(gain).isCloseTo(now.growth() - now.residues() - now.decay(), within(TONNES));
            assertThat(books.landFlux()).isCloseTo(before.forestStock() - now.forestStock(), within(TONNES));
            assertThat(books.landFlux() + books.productFlux()).isCloseTo(-gain, within(TONNES));
            assertThat(now.forestStock()).isGreaterThan(-TONNES);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void areaIsConservedWithinTheThreeConstraints(int seed) {
        Random random = new Random(seed * 7919L);
        double forest = LAND * share(random);
        double oldGrowth = forest * share(random);
        double floor = share(random);
        double ceiling = share(random);
        Study study = study(
                countries(country("A", LAND, forest - oldGrowth, oldGrowth, random.nextDouble(-5, 5), 1)),
                anyFuture(random),
                "'limits': {'minimumForestShare': " + floor + ", 'maximumPlantedShare': " + ceiling + "}");

        double before = forest;
        for (CountryResult.Row row : study.countries().get(0).series()) {
            CountryResult.Cover cover = row.cover();
            double now = cover.commercialForest() + cover.oldGrowthForest();
            assertThat(now + cover.nonForest()).isCloseTo(LAND, within(HECTARES));
            assertThat(now - before).isCloseTo(cover.planted() - cover.cleared(), within(HECTARES));
            assertThat(now).isBetween(floor * forest - HECTARES, forest + ceiling * (LAND - forest) + HECTARES);
            assertThat(cover.oldGrowthForest()).isGreaterThan(Math.min(oldGrowth, 0.02 * LAND) - HECTARES);
            before = now;
        }
    }

    @Test
    void productionAndStockChangeShareOutTheSameTotal() {
        for (String index : new String[] {"real-time", "one-off", "tonne-year", "rental", "benchmark"}) {
            assertThat(worldProductFlux(index, "stock-change"))
                    .isNotZero()
                    .isCloseTo(worldProductFlux(index, "production"), within(TONNES));
        }
    }

    private static double worldProductFlux(String index, String approach) {
        return study(Given.WORLD, "'index': '" + index + "', 'hwpApproach': '" + approach + "'").countries().stream()
                .mapToDouble(country -> country.series().get(30).books().productFlux())
                .sum();
    }

    @Test
    void theOrderOfCountriesChangesNothing() {
        Random random = new Random(1);
        String a = anyCountry("Åland", random);
        String b = anyCountry("bravo", random);
        String c = anyCountry("Charlie", random);
        Study study = study(countries(c, a, b), Given.EVERYTHING);

        assertThat(Json.text(study)).isEqualTo(Json.text(study(countries(b, c, a), Given.EVERYTHING)));
        assertThat(study.results().get(0).countries())
                .extracting(Outcome::name)
                .containsExactly("Åland", "bravo", "Charlie");
    }

    @Test
    void unitsChangeNothing() {
        String inOtherUnits = """
                'name': 'A', 'landArea': {'value': 10000, 'unit': 'km2'}, 'commercialForest': {'value': 100, 'unit': 'kha'},
                'oldGrowthForest': {'value': 3e9, 'unit': 'm2'}, 'forestChangePercent': -1,
                'fossilEmissions': {'value': 5e8, 'unit': 'kgC'}, 'forest': {'oldGrowthStock': {'value': 15, 'unit': 'kgC/m2'}}""";
        Study plain = study(countries(country("A", 1e6, 1e5, 3e5, -1, 5e5)), "'forest': {'oldGrowthStock': 150}");

        assertThat(Given.percent(
                        study(countries(inOtherUnits)).countries().get(0).outcome()))
                .isCloseTo(Given.percent(plain.countries().get(0).outcome()), within(1e-9));
    }
}
