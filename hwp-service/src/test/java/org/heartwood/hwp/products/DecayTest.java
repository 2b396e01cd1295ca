package org.heartwood.hwp.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.products.Inputs.read;
import static org.heartwood.hwp.products.Inputs.refusal;

import java.nio.file.Path;
import org.heartwood.explain.Assumption;
import org.heartwood.hwp.products.decay.Decay;
import org.heartwood.hwp.products.decay.DecayFile;
import org.heartwood.hwp.products.decay.DecayOptions;
import org.heartwood.hwp.products.decay.DecayRequest;
import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.tables.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayTest {
    private static final String PULSE = "'inflows': [{'year': 2000, 'value': 100}]";

    @TempDir
    Path folder;

    private static Decay decay(String fields) {
        return read(DecayRequest.class, "{" + fields + "}").calculate();
    }

    private Decay ofFile(String options, String text) {
        return DecayFile.calculate(Inputs.save(folder, text), TableOptions.DETECT, read(DecayOptions.class, options));
    }

    @Test
    void anInflowDecaysForPartOfItsFirstYear() {
        Decay decay = decay("'product': 'sawnwood', 'endYear': 2001, " + PULSE);
        assertThat(decay.series().get(0).change()).isCloseTo(99.0163, within(1e-4));
        assertThat(decay.series().get(1).change()).isCloseTo(-1.9416, within(1e-4));
    }

    @Test
    void halfIsLeftAfterAHalfLife() {
        Decay decay = decay("'halfLifeYears': 10, 'initialStock': 80, 'inflowDecaysInFirstYear': false,"
                + " 'endYear': 2010, 'inflows': [{'year': 2000, 'value': 0}, {'year': 2010, 'value': 7}]");
        assertThat(decay.series().get(10).stockAtStart()).isCloseTo(40, within(1e-12));
        assertThat(decay.series().get(10).stockAtEnd()).isCloseTo(7 + 40 / Math.pow(2, 0.1), within(1e-12));
        assertThat(decay.assumptions()).extracting(Assumption::reason).contains("None is given for 2001-2009");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSteadyStateStaysSteady(boolean inflowDecays) {
        Decay decay = ofFile(
                "{'halfLifeYears': 2, 'opening': 'steady-state', 'inflowDecaysInFirstYear': " + inflowDecays + "}",
                "year,inflow\n1,5\n2,5\n3,5\n4,5\n5,5\n");
        assertThat(decay.series()).allSatisfy(year -> assertThat(year.change()).isCloseTo(0, within(1e-12)));
    }

    @Test
    void extremeHalfLivesKeepAllOrNothing() {
        assertThat(decay("'halfLifeYears': 1e6, " + PULSE).series().get(0).stockAtEnd())
                .isBetween(99.9999, 100.0);
        assertThat(decay("'halfLifeYears': 1e-320, " + PULSE).series().get(0).stockAtEnd())
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aFileGivesItsUnitAndMayBeInAnyOrder() {
        Decay decay = ofFile("{'halfLifeYears': 35}", "Survey\nYear;Inflow (kgCO2e)\n2001;1.200\n2000;100,5\n");
        assertThat(decay.unit()).isEqualTo(StockUnit.KILOGRAM_OF_CO2E);
        assertThat(decay.series()).extracting(Decay.Year::inflow).containsExactly(100.5, 1200.0);
        assertThat(ofFile("{'halfLifeYears': 35}", "year,inflow\uFF08kgC\uFF09\n2000,1\n")
                        .unit())
                .isEqualTo(StockUnit.KILOGRAM_OF_CARBON);
    }

    @Test
    void refusesWhatWouldBeAGuess() {
        String options = "{'halfLifeYears': 35, 'unit': 'tC'}";
        assertThat(refusal(() -> ofFile(options, "year,inflow (m3)\n2000,1\n"))).hasMessageContaining("not a unit");
        assertThat(refusal(() -> ofFile(options, "year,kgC\n2000,1\n"))).hasMessageContaining("header says kgC");
        assertThat(refusal(() -> ofFile(options, "year,inflow\n2000,1\n2000,2\n")))
                .hasMessageContaining("row 3, column year: 2000 is in row 2 too");
        assertThat(refusal(() -> decay(PULSE))).hasMessageContaining("give either halfLifeYears");
        assertThat(refusal(() -> decay("'halfLifeYears': 2, 'opening': 'steady-state', 'endYear': 2050, " + PULSE)))
                .hasMessageContaining("five years");
        assertThat(refusal(() -> decay("'halfLifeYears': 2, 'endYear': 9000, " + PULSE)))
                .hasMessageContaining("at most 1000 years");
    }
}
