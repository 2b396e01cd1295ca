package org.heartwood.hwp.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.products.Inputs.refusal;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.hwp.products.disposition.Disposition;
import org.heartwood.hwp.products.disposition.DispositionRequest;
import org.heartwood.hwp.products.disposition.Fates;
import org.heartwood.hwp.products.disposition.Region;
import org.heartwood.input.Labels;
import org.heartwood.timber.RoundwoodProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DispositionTest {
    private static Disposition of(String options, String... items) {
        return Inputs.read(DispositionRequest.class, "{" + options + ", 'harvest': [" + String.join(",", items) + "]}")
                .calculate();
    }

    private static String tonne(String product, int year) {
        return "{'product': '" + product + "', 'year': " + year + ", 'quantity': {'value': 1, 'unit': 'tC'}}";
    }

    /** The Alabama guide prints these from the same study. Its 0.285 is 0.2856 here. */
    @ParameterizedTest
    @CsvSource({"pine-pulpwood, 0.162", "pine-sawtimber, 0.334", "hardwood-pulpwood, 0.176", "hardwood-sawtimber, 0.285"
    })
    void theSouthCentralTablesEndAtAlabamasResiduals(String product, double residual) {
        Disposition result = of("'region': 'south-central'", tonne(product, 0));
        assertThat(result.series()).hasSize(101);
        assertThat(result.series().get(100).stored()).isCloseTo(residual, within(0.0007));
        assertThat(result.storedAfter100Years().tonnes()).isCloseTo(residual, within(0.0007));
    }

    @ParameterizedTest
    @EnumSource(Region.class)
    void everyProductOfEveryRegionIsAccountedFor(Region region) {
        for (RoundwoodProduct product : RoundwoodProduct.values()) {
            String name = Labels.of(product);
            String options = "'substituteRegion': 'northeast', 'region': '" + Labels.of(region) + "'";
            for (Disposition.Year year :
                    of(options, tonne(name, 2020), tonne(name, 2030)).series()) {
                Fates fates = year.fates();
                assertThat(List.of(fates.inUse(), fates.landfill(), fates.energy(), fates.emitted()))
                        .allMatch(part -> part >= 0);
                assertThat(year.stored() + fates.energy() + fates.emitted())
                        .isCloseTo(year.year() < 2030 ? 1 : 2, within(1e-12));
            }
        }
    }

    @Test
    void eachHarvestAgesFromItsOwnYear() {
        Disposition result =
                of("'region': 'north-central'", tonne("hardwood-pulpwood", 2026), tonne("hardwood-pulpwood", 2024));
        assertThat(result.series().get(2).fates().inUse()).isCloseTo(0.5821 + 0.6848, within(1e-12));
        assertThat(result.series().get(100).year()).isEqualTo(2124);
        assertThat(result.storedAfter100Years().tonnes()).isCloseTo(2 * (0.1272 + 0.1769), within(1e-12));
    }

    @Test
    void scaledWoodIsExplainedWithoutAlabamasResiduals() {
        Disposition result =
                of("'region': 'northeast'", "{'product': 'mixed', 'quantity': {'value': 10, 'unit': 'short-ton'}}");
        assertThat(result.steps())
                .extracting(Step::name)
                .contains("mixed green weight", "mixed wood carbon")
                .doesNotContain("mixed residual", "mixed stored", "stored", "harvested");
        assertThat(result.assumptions())
                .extracting(Assumption::name)
                .containsOnlyOnce("includesBark", "wood weights", "mixed category");
    }

    @Test
    void saysWhereTheTablesDoNotReach() {
        String sawlog = tonne("hardwood-sawtimber", 2026);
        assertThat(refusal(() -> of("'region': 'north-central'", sawlog)))
                .hasMessageContaining("no pattern for hardwood-sawlog in north-central");
        assertThat(refusal(() -> of("'region': 'southeast', 'endYear': 2127", sawlog)))
                .hasMessageContaining("must be from 2026 to 2126");
        assertThat(refusal(() -> of("'includesBark': true", sawlog))
                        .faults()
                        .get(0)
                        .accepted())
                .contains("rocky-mountain");
    }
}
