package org.heartwood.factors.calculation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.factors.Given.COUNTRY_A;
import static org.heartwood.factors.Given.CROPLAND;
import static org.heartwood.factors.Given.factor;

import org.heartwood.factors.formula.Simulation;
import org.heartwood.sampling.Summary;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
    private static final String MANY = "'monteCarlo': {'samples': 100000}";
    private static final double CO2 = 44.0 / 12;

    @Test
    void agreesWithErrorPropagationForASumOfNormals() {
        FactorReport report = factor(COUNTRY_A, "{'soil': {'landUseFactor': 0.48}}", MANY);
        Simulation.Outcome committed = requireNonNull(report.monteCarlo()).net().committed();

        assertThat(committed.summary().mean())
                .isCloseTo(report.net().committed().value(), withinPercentage(0.1));
        assertThat(committed.summary().uncertaintyPercent())
                .isCloseTo(report.net().committed().uncertaintyPercent(), withinPercentage(1));
        // Half-widths in t C: 39.78 for the soil, and 15.70 above ground, of 43.02 in all.
        assertThat(committed.varianceShares().get(0).input()).isEqualTo("driver/soil");
        assertThat(committed.varianceShares().get(0).share()).isCloseTo(0.855, within(0.01));
        assertThat(committed.varianceShares().get(1).input()).isEqualTo("stratum/aboveGround");
        assertThat(committed.varianceShares().get(1).share()).isCloseTo(0.133, within(0.01));
    }

    @Test
    void derivedRootsShareTheErrorOfTheirTrees() {
        String trees = "{'aboveGround': {'value': 100, 'uncertaintyPercent': 10}, ";
        String measured = trees + "'belowGround': {'value': 100, 'uncertaintyPercent': 10}}";
        String correlated = """
                'monteCarlo': {'samples': 100000, 'correlations': [
                  {'first': 'stratum/aboveGround', 'second': 'stratum/belowGround', 'coefficient': 1}]}""";
        FactorReport derived = factor(trees + "'rootShootRatio': 1}", "{}", MANY);

        assertThat(derived.net().firstYear().uncertaintyPercent()).isCloseTo(10, within(1e-9));
        assertThat(firstYear(derived).uncertaintyPercent()).isCloseTo(10, within(0.1));
        assertThat(firstYear(factor(measured, "{}", MANY)).uncertaintyPercent()).isCloseTo(7.07, within(0.1));
        assertThat(firstYear(factor(measured, "{}", correlated)).uncertaintyPercent())
                .isCloseTo(10, within(0.1));
        assertThatThrownBy(() -> factor(trees + "'litter': 1}", "{}", correlated))
                .hasMessageContaining("/monteCarlo")
                .hasMessageContaining("stratum/belowGround");
    }

    @Test
    void fireGrowsWithTheBiomassThatFeedsIt() {
        String fire = "{'fire': {'combustionFactor': 1, 'vegetation': 'tropical-forest', 'uncertaintyPercent': 0}}";
        FactorReport report = factor("{'aboveGround': {'value': 100, 'uncertaintyPercent': 10}}", fire, MANY);

        assertThat(firstYear(report).uncertaintyPercent()).isCloseTo(10, within(0.1));
        assertThat(report.net().firstYear().uncertaintyPercent()).isCloseTo(8.85, within(0.01));
    }

    @Test
    void eachShapeHasItsKnownQuantiles() {
        // Sigma squared is ln 1.25, so the median is 100 / sqrt(1.25).
        Summary lognormal = ofPool("'standardError': 50, 'distribution': 'lognormal'");
        assertThat(lognormal.mean() / CO2).isCloseTo(100, within(0.6));
        assertThat(lognormal.median() / CO2).isCloseTo(89.44, within(0.6));

        // Cut at its centre it is a half-normal, whose mean is sqrt(2 / pi) deviations out.
        Summary half = ofPool("'standardError': 10, 'distribution': 'truncated-normal', 'min': 100");
        assertThat(half.mean() / CO2).isCloseTo(107.98, within(0.1));

        // Beta(1, 1) is uniform.
        Summary uniform = ofPool("'standardError': 57.735, 'distribution': 'beta', 'max': 200");
        assertThat(uniform.lower() / CO2).isCloseTo(5, within(0.5));
        assertThat(uniform.upper() / CO2).isCloseTo(195, within(0.5));
    }

    @Test
    void theSeedFixesTheResult() {
        String seeded = "'monteCarlo': {'samples': 500, 'seed': %d}";
        FactorReport report = factor(COUNTRY_A, CROPLAND, seeded.formatted(4));

        assertThat(factor(COUNTRY_A, CROPLAND, seeded.formatted(4))).isEqualTo(report);
        assertThat(firstYear(factor(COUNTRY_A, CROPLAND, seeded.formatted(5)))).isNotEqualTo(firstYear(report));
    }

    @Test
    void exactInputsGiveAnExactResult() {
        Summary summary = firstYear(factor("{'aboveGround': 30}", "{}", "'monteCarlo': {}"));

        assertThat(summary.lower()).isEqualTo(summary.upper()).isCloseTo(110, within(1e-9));
    }

    private static Summary ofPool(String spread) {
        return firstYear(factor("{'aboveGround': {'value': 100, " + spread + "}}", "{}", MANY));
    }

    private static Summary firstYear(FactorReport report) {
        return requireNonNull(report.monteCarlo()).net().firstYear().summary();
    }
}
