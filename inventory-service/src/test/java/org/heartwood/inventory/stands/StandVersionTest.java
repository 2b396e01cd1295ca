package org.heartwood.inventory.stands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import java.util.UUID;
import org.heartwood.inventory.Given;
import org.junit.jupiter.api.Test;

class StandVersionTest {
    private static StandVersion version(String area, String measurement) {
        Stand stand = Given.a(Stand.class, "'area': " + area + ", 'soil': 45");
        return StandVersion.of(
                "s",
                1,
                new UUID(0, 0),
                stand,
                Given.a(FieldReport.class, "'measuredOn': '2020-01-15', " + measurement)
                        .measure());
    }

    @Test
    void theGuidesStandTravelsAsCarbonPerHectare() {
        StandVersion version =
                version("{'value': 85, 'unit': 'acre'}", Given.GUIDE_VOLUMES + ", 'annualGrowthPercent': 4");
        double tonnes = 6194 / 3.67;
        double hectares = 34.398;

        assertThat(version.measured().pools().aboveGround().tonnesPerHectare())
                .isCloseTo(tonnes / hectares, withinPercentage(0.01));
        assertThat(version.stock().tonnes()).isCloseTo(tonnes * 1.25 + 45 * hectares, withinPercentage(0.01));
        assertThat(Objects.requireNonNull(version.annualGrowth()).tonnes())
                .isCloseTo(tonnes * 1.25 * 0.04, withinPercentage(0.01));
    }

    @Test
    void aNewAreaKeepsWhatWasMeasured() {
        String ten = "{'value': 10, 'unit': 'ha'}";
        String twenty = "{'value': 20, 'unit': 'ha'}";

        assertThat(version(twenty, Given.GUIDE_VOLUMES)
                        .measured()
                        .pools()
                        .aboveGround()
                        .value())
                .isEqualTo(version(ten, Given.GUIDE_VOLUMES)
                                .measured()
                                .pools()
                                .aboveGround()
                                .value()
                        / 2);
        assertThat(version(twenty, "'aboveGround': 80").measured().pools())
                .isEqualTo(version(ten, "'aboveGround': 80").measured().pools());
    }
}
