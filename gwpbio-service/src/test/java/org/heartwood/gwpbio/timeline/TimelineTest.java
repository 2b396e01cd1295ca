package org.heartwood.gwpbio.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.heartwood.gwpbio.Examples;
import org.heartwood.gwpbio.climate.Atmosphere;
import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.gwpbio.climate.Report;
import org.heartwood.quantities.Mass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    @TempDir
    Path folder;

    /** IPCC AR5 WG1 chapter 8 and AR6 WG1 Table 7.SM.7.  AR6's AGWP100 of CO2 is an input of ours, so it is left out. */
    @ParameterizedTest
    @CsvSource({
        "AR5,CO2,20,2.49501e-14",
        "AR5,CO2,100,9.17152e-14",
        "AR5,N2O,20,6.57939e-12",
        "AR5,N2O,100,2.42875e-11",
        "AR5,CH4,20,2.09223e-12",
        "AR5,CH4,100,2.61221e-12",
        "AR5,CH4_FOSSIL,20,2.11045e-12",
        "AR5,CH4_FOSSIL,100,2.72543e-12",
        "AR6,CO2,20,2.43362e-14",
        "AR6,CO2,500,3.13801e-13",
        "AR6,CH4,20,1.97608e-12",
        "AR6,CH4,100,2.49243e-12",
        "AR6,CH4,500,2.49554e-12",
        "AR6,N2O,20,6.65001e-12",
        "AR6,N2O,100,2.44553e-11",
        "AR6,N2O,500,4.07046e-11"
    })
    void aPulseGivesThePublishedAgwp(Report report, Gas gas, int horizon, double published) {
        assertThat(pulse(report, gas, horizon).series().get(horizon).cumulativeForcing())
                .isCloseTo(published, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "CO2,50,4.27704e-16,1",
        "CO2,100,3.94597e-16,1",
        "CH4,50,4.72555e-15,11.049",
        "CH4,100,2.12178e-15,5.377",
        "N2O,50,1.24164e-13,290.303",
        "N2O,100,9.19269e-14,232.964"
    })
    void aPulseGivesAr6sGtp(Gas gas, int horizon, double absolute, double relative) {
        TimelineResult result = pulse(Report.AR6, gas, horizon);

        assertThat(result.series().get(horizon).temperatureChange()).isCloseTo(absolute, withinPercentage(0.1));
        assertThat(result.gtp().value()).isCloseTo(relative, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "CH4_FOSSIL,100,29.8",
        "CH4_NON_FOSSIL,100,27.0",
        "CH4_FOSSIL,20,82.5",
        "CH4_NON_FOSSIL,20,79.7",
        "N2O,100,273.35"
    })
    void aPulseGivesAr6Table715(Gas gas, int horizon, double published) {
        TimelineResult result = pulse(Report.AR6, gas, horizon);

        assertThat(result.gwp().value()).isCloseTo(published, within(0.1));
        assertThat(result.staticGwp().value()).isCloseTo(result.gwp().value(), within(1e-6));
    }

    @Test
    void theLastYearCountsAndLaterOnesAreReported() {
        Flow last = flow(2124, Gas.CO2, 1000);
        List<Flow> late = List.of(flow(2125, Gas.CO2, 5), flow(2300, Gas.N2O, 7));
        TimelineOptions options = new TimelineOptions(100.0, 2025, null);
        TimelineResult result = new TimelineRequest(List.of(late.get(0), last, late.get(1)), options).run();

        // Nearly all of a pulse stays for its first year, against the 52.4 years that sum over a century.
        assertThat(result.gwp().value()).isCloseTo(1000 * 0.966 / 52.36, within(0.02));
        assertThat(result.series())
                .isEqualTo(new TimelineRequest(List.of(last), options).run().series());
        assertThat(result.afterHorizon()).isEqualTo(new TimelineResult.AfterHorizon(2, late));
    }

    @Test
    void everyYearIsTheSumOfEachFlowsOwnResponse() {
        SplittableRandom random = new SplittableRandom(2010);
        List<Flow> flows = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            double year = random.nextBoolean() ? random.nextInt(70) : random.nextDouble(70);
            flows.add(flow(year, Gas.values()[i % 5], random.nextDouble(-0.5, 1)));
        }
        Atmosphere air = Atmosphere.of(Report.AR6);

        for (TimelineResult.Year row : new TimelineRequest(flows, new TimelineOptions(60.5, null, null))
                .run()
                .series()) {
            double forcing = 0;
            double summed = 0;
            double warming = 0;
            for (Flow flow : flows) {
                double age = row.year() - flow.year();
                forcing += flow.kilograms() * air.forcing(flow.gas()).at(age);
                summed += flow.kilograms() * air.forcing(flow.gas()).integral(age);
                warming += flow.kilograms() * air.warming(flow.gas()).at(age);
            }
            assertThat(row.radiativeForcing()).isCloseTo(forcing, within(1e-20));
            assertThat(row.cumulativeForcing()).isCloseTo(summed, within(1e-19));
            assertThat(row.temperatureChange()).isCloseTo(warming, within(1e-20));
        }
    }

    @Test
    void statedUncertaintiesCombineAsIndependent() {
        Flow flow = new Flow(10, Gas.CH4, new Mass(1, Mass.Unit.TONNE, 20.0));
        TimelineResult result =
                new TimelineRequest(List.of(flow, flow, flow, flow), new TimelineOptions(null, null, null)).run();

        assertThat(result.gwp().uncertaintyPercent()).isCloseTo(10, within(1e-6));
    }

    @Test
    void yearsThatCannotBePlacedAreRefused() {
        List<Flow> flows = List.of(flow(2030, Gas.CO2, 1), flow(2020, Gas.CO2, 1));

        assertThatThrownBy(new TimelineRequest(flows, new TimelineOptions(null, null, null))::run)
                .hasMessageContaining("calendar year");
        assertThatThrownBy(new TimelineRequest(flows, new TimelineOptions(null, 2025, null))::run)
                .hasMessageContaining("/flows/1/year");
    }

    @Test
    void aFileGivesTheSameWhereverItStatesItsUnit() throws IOException {
        double expected = new TimelineRequest(
                        List.of(flow(0, Gas.CO2, -1500), flow(30, Gas.CH4_FOSSIL, 250)),
                        new TimelineOptions(null, null, null))
                .run()
                .gwp()
                .value();

        assertThat(List.of(
                        file("{}", "year,gas,mass (kg)\n0,co2,-1500\n30,ch4-fossil,250\n"),
                        file("{}", "Gas;Year;Amount;Unit\r\nCH4 fossil;30;250;kg\r\nCO₂;0;-1,5;tonnes\r\n"),
                        file("{'unit':'t'}", "year,gas,mass\n0,CO2,-1.5\n30,CH4_fossil,0.25\n")))
                .allSatisfy(result -> assertThat(result.gwp().value()).isCloseTo(expected, within(1e-9)));
    }

    @Test
    void aFilesUnitIsNeverGuessed() {
        assertThatThrownBy(() -> file("{}", "year,gas,mass\n0,co2,1\n")).hasMessageContaining("unit");
        assertThatThrownBy(() -> file("{'unit':'t'}", "year,gas,mass (kg)\n0,co2,1\n"))
                .hasMessageContaining("differs");
        assertThatThrownBy(() -> file("{}", "year,gas,mass (kg),unit\n0,co2,1,t\n"))
                .hasMessageContaining("differs");
        assertThatThrownBy(() -> file("{}", "year,gas,mass (kg CO2e)\n0,ch4,1\n"))
                .hasMessageContaining("not a unit");
    }

    private TimelineResult file(String options, String text) throws IOException {
        return Examples.read(FlowFile.class, options).run(Files.writeString(folder.resolve("flows.csv"), text));
    }

    private static TimelineResult pulse(Report report, Gas gas, double horizon) {
        return new TimelineRequest(List.of(flow(0, gas, 1)), new TimelineOptions(horizon, null, report)).run();
    }

    private static Flow flow(double year, Gas gas, double kilograms) {
        return new Flow(year, gas, Mass.of(kilograms, Mass.Unit.KILOGRAM));
    }
}
