package org.heartwood.quantities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.Test;

class MeasureTest {
    /** NIST Special Publication 811, appendix B, with the international acre. */
    @Test
    void convertsAsTheStandardTablesDo() {
        assertThat(Mass.of(1, Mass.Unit.SHORT_TON).in(Mass.Unit.POUND)).isCloseTo(2000, within(1e-9));
        assertThat(Area.of(1, Area.Unit.ACRE).in(Area.Unit.SQUARE_FOOT)).isCloseTo(43_560, within(1e-7));
        assertThat(Area.ofHectares(1).in(Area.Unit.ACRE)).isCloseTo(2.471054, within(1e-6));
        assertThat(Volume.ofCubicMetres(1).in(Volume.Unit.CUBIC_FOOT)).isCloseTo(35.31467, within(1e-5));
        assertThat(Length.of(1, Length.Unit.FOOT).in(Length.Unit.INCH)).isCloseTo(12, within(1e-12));
        assertThat(Density.of(1, Density.Unit.POUND_PER_CUBIC_FOOT).tonnesPerCubicMetre())
                .isCloseTo(0.01601846, within(1e-8));
        assertThat(MassPerArea.of(1, MassPerArea.Unit.SHORT_TON_PER_ACRE).tonnesPerHectare())
                .isCloseTo(2.241702, within(1e-6));
        assertThat(Carbon.of(12, Carbon.Unit.KILOGRAM).asCo2().in(Co2e.Unit.KILOGRAM))
                .isCloseTo(44, within(1e-12));
    }

    @Test
    void theUnitsOfTheInputsChangeNoProduct() {
        Random random = new Random(1);
        for (CarbonDensity.Unit densityUnit : CarbonDensity.Unit.values()) {
            for (Area.Unit areaUnit : Area.Unit.values()) {
                CarbonDensity pool = CarbonDensity.ofTonnesPerHectare(random.nextDouble(1, 300));
                Area area = Area.ofHectares(random.nextDouble(1, 1e4));

                assertThat(pool.to(densityUnit).over(area.to(areaUnit)).tonnes())
                        .isCloseTo(pool.value() * area.value(), withinPercentage(1e-10));
            }
        }
    }

    /** Winrock's module EF-D, section 5A, which prints 7.3% for these five pools; they give 7.18%. */
    @Test
    void addsUncertaintiesInQuadrature() {
        CarbonDensity sum = pool(170.6, 9.2)
                .plus(pool(40.1, 9.2))
                .plus(pool(11.5, 19.8))
                .plus(pool(1.9, 50.1))
                .plus(pool(3.8, 34.4));

        assertThat(sum.value()).isCloseTo(227.9, within(1e-9));
        assertThat(sum.uncertaintyPercent()).isCloseTo(7.18, within(0.005));
    }

    @Test
    void aDifferenceIsLessSureThanItsTerms() {
        assertThat(pool(100, 3).minus(pool(80, 5)).uncertaintyPercent()).isCloseTo(25, within(1e-9));
        assertThat(pool(80, 3).minus(pool(80, 5)).uncertaintyPercent()).isNull();
    }

    @Test
    void claimsNoUncertaintyThatWasNotStated() {
        assertThat(Mass.ofTonnes(1).plus(Mass.ofTonnes(2)).uncertaintyPercent()).isNull();
    }

    @Test
    void refusesWhatIsNoAmount() {
        assertThatThrownBy(() -> Mass.ofTonnes(Double.NaN)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> pool(1, -5)).hasMessageContaining("uncertaintyPercent");
    }

    private static CarbonDensity pool(double value, double percent) {
        return CarbonDensity.ofTonnesPerHectare(value).withUncertainty(percent);
    }
}
