package org.heartwood.hwp.tickets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.tickets.Samples.ticket;
import static org.heartwood.hwp.tickets.Samples.valuer;

import org.heartwood.input.Refusal;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuerTest {
    private static final String SETTINGS = """
            {'codes': [
               {'code': 'P1', 'product': 'pine-pulpwood'},
               {'mill': 'OAKMILL', 'code': 'p 01', 'product': 'pine-sawtimber', 'dryBasisMoisturePercent': 100},
               {'mill': 'Elm Mill', 'code': 'P2', 'product': 'mixed'}],
             'products': {'pine-sawtimber': {
               'greenDensity': {'value': 900, 'unit': 'kg/m3'},
               'greenWeightPer': {'mbf-doyle': {'value': 8, 'unit': 'short-ton'}},
               'dryBasisMoisturePercent': 25}}}""";

    @Test
    void givesTheSameLoadInAnyUnitOfWeight() {
        Load shortTons = value("'product': 'mixed', 'quantity': {'value': 25, 'unit': 'short-ton'}");

        assertThat(value("'product': 'Mixed', 'quantity': {'value': 22679.6185, 'unit': 'kg'}"))
                .isEqualTo(shortTons);
        assertThat(value("'product': 'mixed', 'gross': {'value': 80000, 'unit': 'lb'},"
                        + " 'tare': {'value': 15, 'unit': 'short-ton'}"))
                .isEqualTo(shortTons);
    }

    @Test
    void takesEachPercentOffTheWholeNetWeight() {
        Load load = value("'product': 'mixed', 'gross': {'value': 40, 'unit': 't'}, 'tare': {'value': 15, 'unit': 't'},"
                + " 'deductions': [{'weight': {'value': 500, 'unit': 'kg'}}, {'percent': 2}, {'percent': 4}]");

        assertThat(load.green().tonnes()).isEqualTo(23);
        assertThat(load.wood().tonnes()).isEqualTo(5.175);
    }

    @Test
    void prefersTheMillsCodeAndThenItsProductsProperties() {
        Load load = value("'product': 'P1', 'quantity': {'value': 10, 'unit': 'm3'}, 'includesBark': false");

        assertThat(load.product()).isEqualTo(RoundwoodProduct.PINE_SAWTIMBER);
        assertThat(load.green().tonnes()).isEqualTo(9);
        assertThat(load.wood().tonnes()).isEqualTo(2.25);
        assertThat(load.bases()).containsExactly(Basis.MILL);
    }

    @Test
    void weighsALogRuleThatTheGuideLacksByTheTenantsFigure() {
        Load load = value("'product': 'Pine Sawtimber', 'quantity': {'value': 3, 'unit': 'mbf-doyle'}");

        assertThat(load.green().in(Mass.Unit.SHORT_TON)).isCloseTo(24, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "'product': 'P2', 'quantity': {'value': 1, 'unit': 't'}"                       | /product: "P2" is neither
            "'product': 'mixed', 'quantity': {'value': 1, 'unit': 'cord'}"                 | greenWeightPer
            "'product': 'mixed', 'quantity': {'value': 2e6, 'unit': 't'}"                  | over 1,000,000
            "'product': 'mixed', 'quantity': {'value': 2e10, 'unit': 'lb'}"                | too large for one load
            "'product': 'mixed', 'quantity': {'value': -1, 'unit': 't'}"                   | /quantity/value
            "'product': 'mixed'"                                                           | /quantity: is required
            "'product': 'mixed', 'gross': {'value': 1, 'unit': 't'}"                       | /tare: is required
            "'product': 'mixed', 'gross': {'value': 1, 'unit': 't'}, 'tare': {'value': 2, 'unit': 't'}" | more than the gross
            "'product': 'mixed', 'quantity': {'value': 1, 'unit': 't'}, 'deductions': [{'percent': 60}, {'percent': 60}]" | more than the load
            """)
    void refusesWithTheCause(String fields, String cause) {
        assertThatThrownBy(() -> value(fields)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "{'products': {'mixed': {'dryBasisMoisturePercent': 0.85}}}"                   | a percent
            "{'products': {'mixed': {'greenDensity': {'value': 0.9, 'unit': 'kg/m3'}}}}"   | 100 to 1600
            "{'codes': [{'code': 'A1', 'product': 'mixed'}, {'code': 'a01', 'product': 'mixed'}]}" | mapped twice
            """)
    void refusesSettingsThatCannotBeMeant(String settings, String cause) {
        assertThatThrownBy(() -> valuer(settings)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static Load value(String fields) {
        return valuer(SETTINGS).value(ticket(fields)).orElseThrow();
    }
}
