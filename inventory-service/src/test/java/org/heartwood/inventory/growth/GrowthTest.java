package org.heartwood.inventory.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.heartwood.inventory.Given;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private static Growth growth(String radialGrowth, String more) {
        return Growth.of(Given.a(
                GrowthRequest.class,
                "'periodYears': 5, 'cores': [{'dbh': {'value': 11, 'unit': 'in'}, 'barkThickness': {'value': 12.7, 'unit': 'mm'},"
                        + " 'radialGrowth': {'value': " + radialGrowth + ", 'unit': 'in'}}]" + more));
    }

    @Test
    void aStemThatGrewFromNineInchesToTenGainedNineteenPercent() {
        Growth growth = growth("0.5", ", 'stock': {'value': 1000, 'unit': 'tCO2e'}");

        assertThat(growth.periodicGrowthPercent()).isCloseTo(19, within(1e-9));
        assertThat(growth.annualGrowthPercent()).isCloseTo(3.8, within(1e-9));
        assertThat(growth.series()).hasSize(6);
        assertThat(growth.series().get(5).stock()).isCloseTo(1190, within(1e-9));
    }

    @Test
    void refusesMoreGrowthThanThereIsStem() {
        assertThatThrownBy(() -> growth("5.1", "")).hasMessageContaining("/cores/0/radialGrowth");
    }
}
