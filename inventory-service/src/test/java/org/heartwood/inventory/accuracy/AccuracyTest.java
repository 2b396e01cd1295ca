package org.heartwood.inventory.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.heartwood.inventory.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    private static AccuracyReport report(String fields) {
        return AccuracyReport.of(Given.a(AccuracyRequest.class, fields));
    }

    @Test
    void ratesTheGuidesSixteenPlots() {
        Accuracy accuracy = report("'plots': [76, 77, 73, 91, 94, 95, 61, 60, 62, 72, 71, 72, 60, 67, 78, 73]")
                .accuracy();

        assertThat(accuracy.mean()).isCloseTo(73.9, within(0.05));
        assertThat(accuracy.uncertaintyPercent()).isCloseTo(8.186, within(0.001));
        assertThat(accuracy.rating()).isEqualTo(Rating.A);
        // Eleven plots would give 10.3%, and twelve 9.8%.
        assertThat(accuracy.plotsNeeded()).isEqualTo(12);
    }

    /** Soares, Paula Neto and Souza 2012, as the forestmangr package works it. */
    @Test
    void correctsForAFinitePopulation() {
        Accuracy accuracy = report("'plots': [41, 33, 24, 31, 10, 32, 62, 16, 66, 25], 'possiblePlots': 156")
                .accuracy();

        assertThat(accuracy.standardDeviation()).isCloseTo(18.1108, within(1e-4));
        assertThat(accuracy.standardError()).isCloseTo(5.5405, within(1e-4));
        assertThat(accuracy.interval().upper()).isCloseTo(34 + 12.5335, within(1e-4));
        assertThat(accuracy.rating()).isEqualTo(Rating.D);
    }

    /** The expected figures were worked with NumPy. */
    @Test
    void weightsStrataByArea() {
        AccuracyReport report = report("""
                'strata': [
                  {'name': 'young', 'area': {'value': 30, 'unit': 'ha'}, 'plots': [10, 12, 14, 16], 'possiblePlots': 30},
                  {'name': 'old', 'area': {'value': 0.1, 'unit': 'km2'}, 'plots': [30, 40, 50], 'possiblePlots': 10}]""");

        assertThat(report.accuracy().mean()).isCloseTo(19.75, within(1e-9));
        assertThat(report.accuracy().standardError()).isCloseTo(1.50693, within(1e-5));
        assertThat(report.accuracy().degreesOfFreedom()).isCloseTo(4.0179, within(1e-3));
        assertThat(report.strata().stream()
                        .mapToInt(stratum -> Objects.requireNonNull(stratum.plotsNeeded()))
                        .sum())
                .isEqualTo(report.accuracy().plotsNeeded())
                .isGreaterThan(7);
    }

    @Test
    void aCensusHasNoSamplingError() {
        assertThat(report("'plots': [1, 5, 9], 'possiblePlots': 3").accuracy().uncertaintyPercent())
                .isZero();
    }

    @Test
    void bareLandHasNoPercentAndNoRating() {
        Accuracy accuracy = report("'plots': [0, 0]").accuracy();

        assertThat(accuracy.uncertaintyPercent()).isNull();
        assertThat(accuracy.rating()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"10, A", "10.01, B", "20, B", "30, C", "30.01, D"})
    void ratingsIncludeTheirLimits(double percent, Rating rating) {
        assertThat(Rating.of(percent)).isEqualTo(rating);
    }

    @Test
    void refusesOnePlotOrMorePlotsThanFit() {
        assertThatThrownBy(() -> report("'plots': [3]")).hasMessageContaining("/plots");
        assertThatThrownBy(() -> report("'plots': [3, 4, 5], 'possiblePlots': 2"))
                .hasMessageContaining("/possiblePlots");
    }
}
