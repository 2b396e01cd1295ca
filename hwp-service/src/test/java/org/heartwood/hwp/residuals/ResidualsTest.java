package org.heartwood.hwp.residuals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.timber.RoundwoodProduct.HARDWOOD_PULPWOOD;
import static org.heartwood.timber.RoundwoodProduct.HARDWOOD_SAWTIMBER;
import static org.heartwood.timber.RoundwoodProduct.MIXED;
import static org.heartwood.timber.RoundwoodProduct.PINE_PULPWOOD;
import static org.heartwood.timber.RoundwoodProduct.PINE_SAWTIMBER;

import java.util.Arrays;
import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.hwp.residuals.HarvestQuantity.Unit;
import org.heartwood.hwp.residuals.ResidualRequest.Item;
import org.heartwood.input.Labels;
import org.heartwood.timber.RoundwoodProduct;
import org.heartwood.timber.TimberQuantity;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    @Test
    void givesTheGuidesTableFromItsPrintedTonnes() {
        Residual residual = residual(
                item(PINE_PULPWOOD, 2414, Unit.TONNE_OF_CO2E),
                item(PINE_SAWTIMBER, 2403, Unit.TONNE_OF_CO2E),
                item(HARDWOOD_PULPWOOD, 1452, Unit.TONNE_OF_CO2E),
                item(HARDWOOD_SAWTIMBER, 1226, Unit.TONNE_OF_CO2E));

        assertThat(residual.products())
                .extracting(product -> Math.round(product.stored().tonnes()))
                .containsExactly(391L, 803L, 256L, 349L);
        assertThat(residual.harvested().tonnes()).isCloseTo(7495, within(1e-9));
        assertThat(residual.stored().tonnes()).isCloseTo(1799, within(0.5));
        assertThat(residual.emitted().tonnes()).isCloseTo(5696, within(0.5));
        assertThat(residual.assumptions()).isEmpty();
    }

    /** The guide's example prints the green short tons of these volumes as tonnes of CO2e, and so reaches 1,799. */
    @Test
    void convertsTheGuidesVolumesAsItsStepsSay() {
        Residual residual = residual(
                item(PINE_PULPWOOD, 901, Unit.CORD),
                item(PINE_SAWTIMBER, 320, Unit.MBF_SCRIBNER),
                item(HARDWOOD_PULPWOOD, 500, Unit.CORD),
                item(HARDWOOD_SAWTIMBER, 140, Unit.MBF_DOYLE));

        assertThat(residual.harvested().tonnes()).isCloseTo(5459.9968, within(1e-4));
        assertThat(residual.stored().tonnes()).isCloseTo(1306.3824, within(1e-4));
        assertThat(residual.stored().plus(residual.emitted()).tonnes())
                .isCloseTo(residual.harvested().tonnes(), within(1e-9));
        assertThat(residual.assumptions()).extracting(Assumption::name).containsExactly("includesBark");
    }

    @Test
    void takesNoBarkOffWoodThatHasNone() {
        Residual residual = new ResidualRequest(List.of(item(PINE_PULPWOOD, 1000, Unit.KILOGRAM)), false).calculate();

        assertThat(residual.wood().tonnes()).isCloseTo(0.2315, within(1e-12));
    }

    @Test
    void givesMixedRoundwoodTheLowestResidualAndSaysSo() {
        Residual residual = residual(item(MIXED, 100, Unit.TONNE_OF_CO2E));

        assertThat(residual.stored().tonnes()).isCloseTo(16.2, within(1e-9));
        assertThat(residual.assumptions()).extracting(Assumption::name).containsExactly("mixed category");
    }

    @Test
    void carriesUncertaintyThrough() {
        Item item = new Item(PINE_PULPWOOD, new HarvestQuantity(10, Unit.CORD, 10.0));

        assertThat(residual(item, item).stored().uncertaintyPercent()).isCloseTo(10 / Math.sqrt(2), within(1e-9));
    }

    @Test
    void refusesALogRuleThatTheGuideHasNoWeightFor() {
        assertThatThrownBy(() -> item(PINE_SAWTIMBER, 1, Unit.MBF_DOYLE)).hasMessageContaining("no weight");
    }

    @Test
    void takesEveryTimberUnit() {
        assertThat(Arrays.stream(Unit.values()).map(Unit::label)).containsAll(Labels.all(TimberQuantity.Unit.class));
    }

    private static Item item(RoundwoodProduct product, double value, Unit unit) {
        return new Item(product, new HarvestQuantity(value, unit, null));
    }

    private static Residual residual(Item... items) {
        return new ResidualRequest(List.of(items), null).calculate();
    }
}
