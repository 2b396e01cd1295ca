package org.heartwood.inventory.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heartwood.explain.Assumption;
import org.heartwood.inventory.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SixStepsTest {
    private static TimberStock stock(String fields) {
        return SixSteps.stock(Given.a(TimberInventory.class, fields));
    }

    private static double tonnes(String product, double value, String unit, String more) {
        return stock("'volumes': [{'product': '" + product + "', 'quantity': {'value': " + value + ", 'unit': '" + unit
                        + "'}" + more + "}]")
                .aboveGround()
                .tonnes();
    }

    @Test
    void givesTheGuidesExample() {
        TimberStock stock = stock(Given.GUIDE_VOLUMES);

        // The guide prints 6,196 and 1,549, having rounded each step.
        assertThat(stock.aboveGround().tonnes()).isCloseTo(6194, within(0.5));
        assertThat(stock.roots().tonnes()).isCloseTo(1549, within(1.0));
        assertThat(stock.assumptions()).extracting(Assumption::name).containsExactly("includesBark", "rootRatio");
    }

    @Test
    void theAverageGroupGivesTheGuidesMultiplier() {
        assertThat(tonnes("mixed", 1, "short-ton", "")).isCloseTo(0.99, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"268, short-ton", "536000, lb", "243.12551, t", "243125.51, kg", "9000, ft3", "254.85162, m3"})
    void everyUnitOfAHundredCordsGivesTheSameStock(double value, String unit) {
        assertThat(tonnes("pine-pulpwood", value, unit, ""))
                .isCloseTo(tonnes("pine-pulpwood", 100, "cord", ""), withinPercentage(1e-5));
    }

    @Test
    void barkAndLocalFactorsChangeTheGreenWeight() {
        assertThat(tonnes("pine-sawtimber", 10, "mbf-doyle", ", 'shortTonsPerUnit': 8, 'includesBark': true"))
                .isCloseTo(tonnes("pine-sawtimber", 72, "short-ton", ""), within(1e-9));
    }

    @Test
    void asksForAFactorThatTheGuideLacks() {
        assertThatThrownBy(() -> tonnes("pine-sawtimber", 10, "mbf-doyle", ""))
                .hasMessageContaining("/volumes/0/shortTonsPerUnit");
    }

    @Test
    void rootsShareTheErrorOfTheTrees() {
        assertThat(stock(Given.GUIDE_VOLUMES + ", 'uncertaintyPercent': 8.2")
                        .total()
                        .uncertaintyPercent())
                .isEqualTo(8.2);
    }
}
