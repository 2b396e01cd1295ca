package org.heartwood.factors.activity;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.factors.Given.with;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.heartwood.factors.Given;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.sampling.Summary;
import org.junit.jupiter.api.Test;

class EmissionsTest {
    private static final String INPUTS = "'strata': [" + with(Given.COUNTRY_A, "'id': 'a'") + "], 'drivers': ["
            + with(Given.CROPLAND, "'id': 'crop', 'rootsRemain': true") + "], 'gwpSet': 'SAR'";

    /** Example 2 of FAO Open Foris mocaredd (Gael Sola and co-authors, MIT), which rounds each step to 3 decimals. */
    @Test
    void mocareddsExample() throws IOException {
        EmissionsRequest request;
        try (InputStream in = requireNonNull(getClass().getResourceAsStream("mocaredd.json"))) {
            request = Json.read(in.readAllBytes(), EmissionsRequest.class);
        }
        EmissionsReport report = calculate(request);

        double[] published = {631.638, 474.228, 454.78, 341.444, 176.858, 132.785};
        assertThat(report.factors().stream()
                        .mapToDouble(used -> used.factor().committed().value())
                        .toArray())
                .containsExactly(published, within(0.01));
        assertThat(requireNonNull(report.referenceLevel()).value()).isCloseTo(21_874_161, withinPercentage(0.001));
        assertThat(requireNonNull(report.monitored()).value()).isCloseTo(7_925_065, withinPercentage(0.001));
        assertThat(requireNonNull(report.reduction()).value()).isCloseTo(13_949_096, withinPercentage(0.001));
        Summary sampled =
                requireNonNull(requireNonNull(report.monteCarlo()).reduction()).summary();
        assertThat(sampled.mean()).isCloseTo(13_949_096, withinPercentage(2));
    }

    @Test
    void soilAndRootsAreCarriedForward() {
        EmissionsReport report = calculate(List.of(row(2020, 100), row(2021, 10)), "'throughYear': 2030");

        assertThat(report.series().get(0).emissions()).isCloseTo(71_463, within(1.0));
        assertThat(report.series().get(1).emissions()).isCloseTo(2_442.7 + 7_146.3, within(0.2));
        assertThat(report.series().get(10).emissions()).isCloseTo(972.4 + 244.27, within(0.01));
        assertThat(report.total().value() + report.stillToCome().value()).isCloseTo(110 * 1031.72, within(1.0));

        EmissionsReport committed = calculate(List.of(row(2020, 100), row(2021, 10)), "'booking': 'committed'");
        assertThat(committed.series().get(1).emissions()).isCloseTo(10_317.2, within(0.1));
        assertThat(calculate(List.of(row(2020, 1)), "'booking': 'committed', 'basis': 'gross'")
                        .total()
                        .value())
                .isCloseTo(1039.47, within(0.01));
    }

    @Test
    void aSharedFactorIsOneUncertainQuantity() {
        String options = "'monteCarlo': {'samples': 2000}";
        EmissionsReport whole = calculate(List.of(row(2020, 100)), options);
        EmissionsReport split = calculate(Collections.nCopies(100, row(2020, 1)), options);

        assertThat(split.total().uncertaintyPercent()).isCloseTo(whole.total().uncertaintyPercent(), within(1e-9));
        assertThat(requireNonNull(split.monteCarlo()).total().summary().upper())
                .isCloseTo(requireNonNull(whole.monteCarlo()).total().summary().upper(), within(1e-6));
    }

    @Test
    void theFactorsErrorScalesAReductionAndDoesNotAddToIt() {
        EmissionsReport report = calculate(
                List.of(row(2020, 100), row(2021, 99)),
                "'booking': 'committed', 'referenceFrom': 2020, 'referenceTo': 2020, 'monitoringFrom': 2021, 'monitoringTo': 2021");

        assertThat(requireNonNull(report.reduction()).uncertaintyPercent())
                .isCloseTo(report.factors().get(0).factor().committed().uncertaintyPercent(), within(1e-6));
        assertThat(report.series().get(1).reduction()).isCloseTo(1031.72, within(0.01));
    }

    @Test
    void likeAreasHaveErrorsOfTheirOwn() {
        String plot =
                "{'year': 2020, 'stratum': 's', 'driver': 'd', 'area': {'value': 5, 'unit': 'ha', 'uncertaintyPercent': 20}}";
        String request = "{'strata': [{'id': 's', 'aboveGround': 90}], 'drivers': [{'id': 'd'}], 'activity': %s}";

        assertThat(calculate(Given.read(request.formatted(Collections.nCopies(4, plot)), EmissionsRequest.class))
                        .total()
                        .uncertaintyPercent())
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void orderUnitsAndPeriodsChangeNothing() {
        Random random = new Random(3);
        List<String> yearly = new ArrayList<>();
        List<String> periods = new ArrayList<>();
        for (int year = 2000; year < 2030; year += 3) {
            int hectares = random.nextInt(1000);
            for (int i = 0; i < 3; i++) {
                yearly.add(row(year + i, hectares));
            }
            periods.add(with(row(year, hectares * 0.03).replace("'ha'", "'km2'"), "'lastYear': " + (year + 2)));
        }
        Collections.shuffle(periods, random);

        assertThat(emissions(periods)).containsExactly(emissions(yearly), within(1e-6));
    }

    @Test
    void anUnmappedYearIsNotAYearWithoutClearing() {
        assertThatThrownBy(() ->
                        calculate(List.of(row(2020, 1), row(2022, 1)), "'referenceFrom': 2020, 'referenceTo': 2022"))
                .hasMessageContaining("no row for 2021");
    }

    @Test
    void anUnknownNameIsPlacedAtItsRow() {
        assertThatThrownBy(() ->
                        calculate(List.of(row(2020, 1), row(2021, 1).replace("crop", "mine")), "'basis': 'net'"))
                .hasMessage("/activity/1/driver: there is no driver \"mine\"")
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Refusal.Reason.UNKNOWN_REFERENCE));
    }

    private static double[] emissions(List<String> rows) {
        return calculate(rows, "'throughYear': 2060").series().stream()
                .mapToDouble(EmissionsReport.Year::emissions)
                .toArray();
    }

    private static String row(int year, double hectares) {
        return "{'year': " + year + ", 'stratum': 'a', 'driver': 'crop', 'area': {'value': " + hectares
                + ", 'unit': 'ha'}}";
    }

    private static EmissionsReport calculate(List<String> rows, String options) {
        return calculate(
                Given.read("{'activity': " + rows + ", " + INPUTS + ", " + options + "}", EmissionsRequest.class));
    }

    private static EmissionsReport calculate(EmissionsRequest request) {
        return Emissions.calculate(request, List.of(), List.of(), List.of());
    }
}
