package org.heartwood.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static final MonteCarlo MANY = new MonteCarlo(100_000, 7L);
    private static final Input A = new Input("a", Distribution.normal(100, 3));
    private static final Input B = new Input("b", Distribution.normal(50, 4));

    @Test
    void aSumOfNormalsAgreesWithErrorPropagation() {
        Draws draws = Draws.of(MANY, List.of(A, B), List.of());
        double[] sums = draws.evaluate(values -> values[0] + values[1]);

        assertThat(Summary.of(sums).standardDeviation()).isCloseTo(5, withinPercentage(1));
        assertThat(Summary.of(sums).upper()).isCloseTo(150 + 1.96 * 5, within(0.15));
        assertThat(draws.shares(sums).get(0).input()).isEqualTo("b");
        assertThat(draws.shares(sums).get(0).share()).isCloseTo(16.0 / 25, within(0.01));
    }

    @Test
    void correlationAddsItsCovariance() {
        Draws draws = Draws.of(MANY, List.of(A, B), List.of(new Correlation("b", "a", 0.5)));
        double[] sums = draws.evaluate(values -> values[0] + values[1]);

        assertThat(Summary.of(sums).standardDeviation()).isCloseTo(Math.sqrt(9 + 16 + 12), withinPercentage(1));
        assertThat(draws.shares(sums).get(0).share()).isCloseTo((16.0 + 6) / 37, within(0.01));
    }

    @Test
    void perfectlyCorrelatedDeviationsAdd() {
        double[] sums = Draws.of(MANY, List.of(A, B), List.of(new Correlation("a", "b", 1)))
                .evaluate(values -> values[0] + values[1]);

        assertThat(Summary.of(sums).standardDeviation()).isCloseTo(7, withinPercentage(1));
    }

    @Test
    void neitherThreadsNorOrderChangeTheResult() throws Exception {
        double[] expected = Draws.of(MANY, List.of(A, B), List.of()).evaluate(values -> values[0] / values[1]);
        ForkJoinPool five = new ForkJoinPool(5);
        double[] actual = five.submit(
                        () -> Draws.of(MANY, List.of(B, A), List.of()).evaluate(values -> values[1] / values[0]))
                .get();
        five.shutdown();

        assertThat(actual).isEqualTo(expected);
    }

    @Test
    void lognormalAndBetaKeepTheirMeanAndDeviation() {
        for (Distribution shape : List.of(Distribution.lognormal(0.3, 0.1), Distribution.beta(0.3, 0.1, 0, 1))) {
            Summary summary = Summary.of(sample(shape));

            assertThat(summary.mean()).isCloseTo(0.3, withinPercentage(0.5));
            assertThat(summary.standardDeviation()).isCloseTo(0.1, withinPercentage(1.5));
        }
    }

    @Test
    void aNormalCutAtItsMeanIsTheHalfNormal() {
        double[] values = sample(Distribution.truncatedNormal(0, 1, 0, Double.POSITIVE_INFINITY));

        assertThat(Arrays.stream(values).min().orElseThrow()).isNotNegative();
        assertThat(Summary.of(values).mean()).isCloseTo(Math.sqrt(2 / Math.PI), withinPercentage(1));
    }

    @Test
    void impossibleRunsAreRefused() {
        List<Input> three = List.of(A, B, new Input("c", Distribution.normal(0, 1)));
        List<Correlation> contradictory = List.of(new Correlation("a", "b", 0.9), new Correlation("b", "c", 0.9));

        assertThatThrownBy(() -> Draws.of(MANY, three, contradictory)).hasMessageContaining("contradict");
        assertThatThrownBy(() -> Distribution.beta(0.5, 0.6, 0, 1)).hasMessageContaining("below 0.5");
        assertThatThrownBy(() -> new MonteCarlo(1_000_000_000, null)).hasMessageContaining("1000000");
    }

    private static double[] sample(Distribution shape) {
        return Draws.of(MANY, List.of(new Input("x", shape)), List.of()).column(0);
    }
}
