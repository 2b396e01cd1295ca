package org.heartwood.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceDataTest {
    private final ReferenceData data = ReferenceData.load(ReferenceDataTest.class, "densities.csv");

    @Test
    void carriesItsSource() {
        assertThat(data.table())
                .isEqualTo(new ReferenceTable(
                        "densities",
                        "Densities, for a test",
                        "Made up, in two lines",
                        List.of("A note"),
                        List.of("species", "density (t/m3)"),
                        List.of(List.of("pine, loblolly", "1.234"))));
    }

    @Test
    void readsDecimalPointsWithoutAsking() {
        assertThat(data.map(row -> row.requireNumber(Column.required("density"))))
                .containsExactly(1.234);
    }

    @Test
    void aBadCellIsOurDefectAndNotTheCallers() {
        assertThatIllegalStateException()
                .isThrownBy(() -> data.map(row -> row.requireNumber(Column.required("species"))))
                .withMessageContaining("densities: row 6");
    }
}
