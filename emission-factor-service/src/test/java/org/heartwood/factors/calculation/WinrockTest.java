package org.heartwood.factors.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.factors.Given.COUNTRY_A;
import static org.heartwood.factors.Given.CROPLAND;
import static org.heartwood.factors.Given.factor;
import static org.heartwood.factors.Given.with;

import java.util.Random;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WinrockTest {
    private static final String SAR = "'gwpSet': 'SAR'";

    @Test
    void theModulesExample() {
        FactorReport report = factor(COUNTRY_A, CROPLAND, SAR);

        assertThat(report.terms().before().value()).isCloseTo(227.9, within(1e-9));
        // The module prints 7.3%.
        assertThat(report.terms().before().uncertaintyPercent()).isCloseTo(7.18, within(0.005));
        assertThat(report.terms().fire().value()).isCloseTo(27.7, within(0.05));
        assertThat(report.terms().fire().uncertaintyPercent()).isCloseTo(75, within(1e-9));
        assertThat(report.terms().woodProducts().value()).isCloseTo(2.1, within(0.05));
        assertThat(report.terms().soil().value()).isCloseTo(53.0, within(0.05));
        // The module divides 53.0 by 20 and prints 8.4, so that its factor is 868.1.
        assertThat(report.terms().soilPerYear().value()).isCloseTo(2.65, within(0.005));
        assertThat(report.net().firstYear().value()).isCloseTo(847.0, within(0.05));
        assertThat(report.net().firstYear().uncertaintyPercent()).isCloseTo(7.75, within(0.005));
        assertThat(report.net().committed().value()).isCloseTo(1031.72, within(0.005));
        assertThat(report.gross().committed().value()).isCloseTo(1039.47, within(0.005));
    }

    @Test
    void theModulesPrintedSoilLossGivesItsPrintedFactor() {
        String driver = CROPLAND.replace("'landUseFactor': 0.48", "'annualLoss': 8.4");
        assertThat(factor(COUNTRY_A, driver, SAR).net().firstYear().value()).isCloseTo(868.1, within(0.1));
    }

    @Test
    void rootsThatRemainLoseATenthAYear() {
        FactorReport report = factor(COUNTRY_A, with(CROPLAND, "'rootsRemain': true"), SAR, "'years': 21");

        assertThat(report.terms().after().value()).isCloseTo(5 + 36.09, within(1e-9));
        assertThat(report.net().firstYear().value()).isCloseTo(714.63, within(0.005));
        assertThat(report.series().get(9).emissions()).isCloseTo(24.427, within(0.001));
        assertThat(report.series().get(10).emissions()).isCloseTo(9.724, within(0.001));
        assertThat(report.series().get(20).emissions()).isZero();
    }

    /** The example's fire gives off 0.91947 t of methane and 0.027043 t of nitrous oxide. */
    @ParameterizedTest
    @CsvSource({"SAR, 27.692", "AR4, 31.046", "AR5, 32.912", "AR6, 32.208"})
    void eachGwpSetWeighsTheFire(String set, double fire) {
        assertThat(factor(COUNTRY_A, CROPLAND, "'gwpSet': '" + set + "'")
                        .terms()
                        .fire()
                        .value())
                .isCloseTo(fire, within(0.001));
    }

    @Test
    void aCycleIsWeightedByItsYears() {
        String shifting = "{'cycle': [{'years': 2, 'nonTree': 5}, {'years': 8, 'aboveGround': 20, 'belowGround': 5}]}";
        assertThat(factor(COUNTRY_A, shifting).terms().after().value()).isCloseTo(21, within(1e-9));
    }

    @Test
    void fuelwoodAndHandMilledTimberStoreNothingAndSplittingLogsChangesNothing() {
        FactorReport report = factor(COUNTRY_A, """
                {'woodProducts': [{'productClass': 'fuelwood', 'volume': 40, 'density': 0.6},
                  {'productClass': 'hand-milled', 'volume': 9, 'density': 0.6},
                  {'productClass': 'sawnwood', 'volume': 10, 'density': {'value': 600, 'unit': 'kg/m3'}},
                  {'productClass': 'panels', 'volume': 5, 'density': 0.6}]}""");

        assertThat(report.terms().woodProducts().value()).isCloseTo(2.115, within(1e-9));
        assertThat(report.terms().woodProducts().uncertaintyPercent()).isCloseTo(75, within(1e-9));
    }

    @Test
    void appendixAHalvesTheStoreInEachHalfLife() {
        FactorReport report = factor(COUNTRY_A, """
                {'woodProductMethod': 'decay',
                 'woodProducts': [{'productClass': 'sawnwood', 'volume': 15, 'density': 0.6}]}""");
        double storedAfter36Years = -report.series().subList(0, 36).stream()
                .mapToDouble(FactorReport.Year::woodProducts)
                .sum();

        // (1 - exp(-k)) / k is 0.990163 for 35 years.
        assertThat(report.terms().woodProducts().value()).isCloseTo(2.115 * 0.990163, within(1e-5));
        assertThat(storedAfter36Years).isCloseTo(-report.series().get(0).woodProducts() / 2, within(1e-9));
        assertThat(report.net().committed()).isEqualTo(report.gross().committed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'value': 94, 'uncertaintyPercent': 19.59964
            'value': 94, 'standardError': 9.4
            'value': 94, 'uncertaintyPercent': 16.448536, 'confidencePercent': 90
            'value': 94, 'interval': {'low': 69.787205, 'high': 118.212795}, 'confidencePercent': 99
            'value': 200, 'unit': 'tDM/ha', 'standardError': 20
            'value': 9.4, 'unit': 'kgC/m2', 'standardError': 0.94
            'value': 38.04045037, 'unit': 'tC/acre', 'standardError': 3.804045
            """)
    void everyWayToStateAPoolAgrees(String fields) {
        FactorReport report = factor("{'aboveGround': {" + fields + "}}", "{}");

        assertThat(report.terms().before().value()).isCloseTo(94, within(1e-6));
        assertThat(report.terms().before().uncertaintyPercent()).isCloseTo(19.59964, within(1e-4));
    }

    @Test
    void carbonIsConserved() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            double above = 30 + 300 * random.nextDouble();
            double below = 80 * random.nextDouble();
            double soil = 150 * random.nextDouble();
            double crop = 40 * random.nextDouble();
            double landUse = 0.3 + random.nextDouble();
            double volume = 50 * random.nextDouble();
            FactorReport report = factor(
                    "{'aboveGround': %s, 'belowGround': %s, 'soil': %s}".formatted(above, below, soil),
                    "{'after': {'nonTree': %s}, 'soil': {'landUseFactor': %s}, 'rootsRemain': %s}"
                            .formatted(crop, landUse, random.nextBoolean()),
                    "'woodProducts': [{'volume': %s, 'density': 0.5, 'efficiency': 0.4}]".formatted(volume));

            double emitted = report.series().get(19).cumulative();
            double left = crop + soil * landUse + volume * 0.094;
            assertThat(emitted * 12 / 44 + left).isCloseTo(above + below + soil, within(1e-9));
            assertThat(report.net().committed().value()).isCloseTo(emitted, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'aboveGround': -1}                                        | {} | /stratum/aboveGround
            {'litter': 1}                                              | {} | /stratum/aboveGround
            {'aboveGround': 1e300}                                     | {} | /stratum/aboveGround/value
            {'aboveGround': {'value': 9, 'unit': 't/ha'}}              | {} | /stratum/aboveGround/unit
            {'aboveGround': {'value': 9, 'interval': {'low': 1, 'high': 2}}} | {} | /stratum/aboveGround/interval
            {'aboveGround': 9, 'belowGround': 1, 'rootShootRatio': 0.2} | {} | /stratum/rootShootRatio
            {'aboveGround': 9, 'carbonFraction': 47}                   | {} | /stratum/carbonFraction
            {'aboveGround': 9} | {'soil': {'landUseFactor': 0.5}}                       | /stratum/soil
            {'aboveGround': 9} | {'soil': {'landUseFactor': 48}}                        | /driver/soil/landUseFactor
            {'aboveGround': 9} | {'soil': {}}                                           | /driver/soil/landUseFactor
            {'aboveGround': 9} | {'fire': {'combustionFactor': 0.3, 'vegetation': 'x'}} | /driver/fire/vegetation
            {'aboveGround': 9} | {'woodProducts': [{'volume': 1, 'density': 600}]}      | /driver/woodProducts/0/density
            {'aboveGround': 9} | {'woodProducts': [{'volume': 99, 'density': 0.6}]}     | /driver/woodProducts
            {'aboveGround': 9} | {'landUse': 'grassland', 'management': 'no-till'}      | /driver/management
            {'aboveGround': 9} | {'remainingShare': {'value': 0.9, 'standardError': 0.4, 'distribution': 'beta'}} | /driver/remainingShare/distribution
            """)
    void badInputIsRefusedAtItsField(String stratum, String driver, String pointer) {
        assertThatThrownBy(() -> factor(stratum, driver)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.reason()).isEqualTo(Refusal.Reason.INVALID);
            assertThat(refusal.faults()).extracting(Fault::pointer).containsExactly(pointer);
        });
    }
}
