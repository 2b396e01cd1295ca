package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.heartwood.explain.Assumption;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.indices.ProjectCredits;
import org.heartwood.hwp.accounting.indices.ProjectRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicesTest {
    /** Starts at 10, gains 2 a year for 50 years, and then holds for 70. */
    private static final String PLANTATION = "'unit': 'tC/ha', 'stocks': "
            + IntStream.rangeClosed(0, 120)
                    .mapToObj(year -> 10 + 2 * Math.min(year, 50))
                    .toList();

    private static ProjectCredits credits(String fields) {
        return ProjectCredits.of(Given.a(ProjectRequest.class, fields));
    }

    private static double[] held(ProjectCredits credits, Index index) {
        return credits.series().stream()
                .mapToDouble(row -> row.credits().under(index))
                .toArray();
    }

    // Worked from appendix 3: the gains add up to n(n + 1) tonne-years by year n, and to 100 more each year after 50.
    @ParameterizedTest
    @CsvSource({
        "REAL_TIME,            2,    80,   82,    100,  100",
        "ONE_OFF,              95,   95,   95,    95,   95",
        "TONNE_YEAR,           0.02, 16.4, 17.22, 75.5, 75.5",
        "ADVANCE_TONNE_YEAR,   16.4, 16.4, 17.22, 75.5, 75.5",
        "RENTAL,               2,    80,   0,     0,    0",
        "BENCHMARK,            2,    80,   82,    100,  100",
        "SIMPLIFIED_BENCHMARK, 100,  100,  100,   100,  100"
    })
    void creditsAPlantation(Index index, double year1, double year40, double year41, double year100, double year120) {
        double[] held = held(
                credits(PLANTATION + ", 'longTermStock': 105, 'benchmarkStock': 100, 'initialBenchmarkStock': 0"),
                index);

        assertThat(new double[] {held[0], held[1], held[40], held[41], held[100], held[120]})
                .containsExactly(new double[] {0, year1, year40, year41, year100, year120}, within(1e-9));
    }

    @Test
    void takesEveryConstantAsAParameter() {
        ProjectCredits credits = credits("""
                'unit': 'tC', 'stocks': [0, 10, 20, 30, 40], 'benchmarkStock': 60, 'constants':
                {'equivalenceYears': 10, 'capYears': 3, 'advanceYears': 2, 'rentalYears': 1, 'benchmarkYears': 3}""");

        assertThat(held(credits, Index.TONNE_YEAR)).containsExactly(0, 1, 3, 6, 6);
        assertThat(held(credits, Index.ADVANCE_TONNE_YEAR)).containsExactly(0, 3, 3, 6, 6);
        assertThat(held(credits, Index.RENTAL)).containsExactly(0, 10, 0, 0, 0);
        assertThat(held(credits, Index.BENCHMARK)).containsExactly(0, 20, 40, 60, 60);
        assertThat(credits.warnings()).isEmpty();
    }

    @Test
    void fellingIsADebitInRealTimeButNotInTonneYears() {
        ProjectCredits credits = credits("'unit': 'tCO2e', 'firstYear': 2030, 'stocks': [0, 100, 200, 0]");

        assertThat(credits.indices())
                .contains(
                        new ProjectCredits.Total(Index.REAL_TIME, 0, 200, 200, 200),
                        new ProjectCredits.Total(Index.TONNE_YEAR, 3, 3, 3, 0),
                        new ProjectCredits.Total(Index.ONE_OFF, 100, 100, 100, 0));
        assertThat(credits.yearlyCredits().get(3).year()).isEqualTo(2033);
        assertThat(credits.yearlyCredits().get(3).credits().realTime()).isEqualTo(-200);
        assertThat(credits.assumptions()).extracting(Assumption::name).contains("longTermStock", "benchmarkStock");
        assertThat(credits.warnings()).hasSize(2).anyMatch(warning -> warning.contains("only the 3 years"));
    }

    @Test
    void aBenchmarkLossCountsAtOnce() {
        ProjectCredits credits = credits("'unit': 'tC/ha', 'stocks': [200, 0, 0]");

        assertThat(held(credits, Index.BENCHMARK)).containsExactly(0, -200, -200);
        assertThat(credits.warnings()).anyMatch(warning -> warning.contains("negative tonne-years"));
    }

    @Test
    void namesEachBadField() {
        assertThat(Given.faults(ProjectRequest.class, "'stocks': [1, -2], 'constants': {'equivalenceYears': 0}"))
                .containsExactlyInAnyOrder("/unit", "/stocks/1", "/constants/equivalenceYears");
        assertThat(Given.faults(ProjectRequest.class, "'unit': 'tC', 'stocks': [1]"))
                .containsExactly("/stocks");
    }
}
