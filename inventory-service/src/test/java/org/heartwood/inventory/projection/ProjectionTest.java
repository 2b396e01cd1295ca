package org.heartwood.inventory.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.heartwood.inventory.Given;
import org.heartwood.inventory.accuracy.Rating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
    private static final String PINE = "loblolly-shortleaf-pine";

    private static Projection project(String table, String type, double acres, double age, String more) {
        return Projection.of(Given.a(
                ProjectionRequest.class,
                "'table': '" + table + "', 'forestType': '" + type + "', 'area': {'value': " + acres
                        + ", 'unit': 'acre'}, 'ageYears': " + age + more));
    }

    private static String weighing(double shortTons) {
        return ", 'merchantableWeight': {'value': " + shortTons + ", 'unit': 'short-ton/acre'}";
    }

    @Test
    void givesTheGuidesExample() {
        Projection projection = project("afforestation", PINE, 25, 12, "");

        assertThat(projection.series())
                .extracting(row -> Math.round(row.stock() + 0.01))
                .containsExactly(1485L, 1571L, 1657L, 1743L, 1831L, 1919L);
        assertThat(projection.annualChange().tonnes()).isCloseTo(86, within(1e-9));
        assertThat(projection.merchantableWeight().value()).isCloseTo(12.6, within(1e-9));
        assertThat(projection.rating()).isEqualTo(Rating.C);
    }

    @Test
    void adjustsToAMeasuredWeightAsTheGuideDoes() {
        Projection projection = project("afforestation", PINE, 1, 12, weighing(16.7));

        assertThat(projection.effectiveAgeYears()).isCloseTo(14.28, within(0.005));
        assertThat(projection.stock().tonnes()).isCloseTo(67.22, within(0.005));
        assertThat(projection.rating()).isEqualTo(Rating.B);
        assertThat(project("afforestation", PINE, 1, 12, ", 'typical': false").rating())
                .isEqualTo(Rating.D);
    }

    @ParameterizedTest
    @CsvSource({
        "elm-ash-cottonwood, 46.6, 41.1",
        "loblolly-shortleaf-pine, 61.7, 52.5",
        "loblolly-shortleaf-pine-high-productivity, 86.6, 67.9",
        "oak-gum-cypress, 42.2, 36.7",
        "oak-hickory, 51.0, 44.8",
        "oak-pine, 60.9, 49.2"
    })
    void readsBothTablesAtAgeTen(String type, double reforested, double afforested) {
        assertThat(project("reforestation", type, 1, 10, "").stock().tonnes()).isCloseTo(reforested, within(1e-9));
        assertThat(project("afforestation", type, 1, 10, "").stock().tonnes()).isCloseTo(afforested, within(1e-9));
    }

    @Test
    void whereTheWeightIsLevelTheRealAgeDecides() {
        assertThat(project("afforestation", PINE, 1, 3, weighing(0)).effectiveAgeYears())
                .isEqualTo(3);
        assertThat(project("afforestation", PINE, 1, 8, weighing(0)).effectiveAgeYears())
                .isEqualTo(5);
        assertThat(project("reforestation", PINE + "-high-productivity", 1, 40, weighing(172))
                        .effectiveAgeYears())
                .isEqualTo(50);
    }

    @Test
    void neverReadsPastTheTable() {
        assertThat(project("afforestation", PINE, 1, 90, "").series()).hasSize(1);
        assertThatThrownBy(() -> project("afforestation", PINE, 1, 88, ", 'years': 3"))
                .hasMessageContaining("age 90");
        assertThatThrownBy(() -> project("afforestation", PINE, 1, 50, weighing(150)))
                .hasMessageContaining("143");
    }
}
