package org.heartwood.gateway.footprint.sum;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.gateway.footprint.sum.Cases.CLEARED;
import static org.heartwood.gateway.footprint.sum.Cases.SPRUCE;
import static org.heartwood.gateway.footprint.sum.Cases.cleared;
import static org.heartwood.gateway.footprint.sum.Cases.dry;
import static org.heartwood.gateway.footprint.sum.Cases.findings;
import static org.heartwood.gateway.footprint.sum.Cases.managed;
import static org.heartwood.gateway.footprint.sum.Cases.material;
import static org.heartwood.gateway.footprint.sum.Cases.product;

import java.util.List;
import org.heartwood.gateway.footprint.result.Assessment;
import org.heartwood.gateway.footprint.result.Interval;
import org.junit.jupiter.api.Test;

class IntervalTest {
    private static final String UNSURE_MASS = "'dryMass': {'value': 600, 'unit': 'kg', 'uncertaintyPercent': 10}";

    @Test
    void materialsThatShareAFactorShareItsError() {
        Assessment four =
                sum("", 4, material("leg", dry(20), CLEARED), cleared(500, 1)).assessment();

        assertThat(four.total().uncertaintyPercent()).as("not 20% / sqrt(4)").isCloseTo(20, within(1e-9));
        assertThat(four.interval().lower().value()).isCloseTo(384, within(1e-9));
        assertThat(four.interval().upper().value()).isCloseTo(576, within(1e-9));
        assertThat(four.interval().contributions())
                .extracting(Interval.Contribution::input)
                .containsExactly("emission factor of stand north");
        assertThat(four.interval().withoutUncertainty()).contains("amount of leg", "timber carbon of stand north");
    }

    @Test
    void separateWeighingsErrSeparately() {
        Assessment four = sum("", 4, material("leg", UNSURE_MASS, SPRUCE), managed(1, 0, 1))
                .assessment();

        assertThat(four.total().uncertaintyPercent()).isCloseTo(5, within(1e-9));
    }

    @Test
    void oneMassMovesABurdenAndACreditTogether() {
        Assessment beam = sum("", 1, material("wood", UNSURE_MASS, SPRUCE), managed(0.5, -0.4, 1))
                .assessment();

        assertThat(beam.total().uncertaintyPercent()).isCloseTo(10, within(1e-9));
    }

    @Test
    void withNothingStatedTheIntervalIsAPointAndSaysWhy() {
        for (String method : List.of("", monteCarlo(1))) {
            Assessment beam = sum(method, 1, material("wood", dry(600), SPRUCE), managed(1, 0, 1))
                    .assessment();

            assertThat(beam.total().uncertaintyPercent()).isNull();
            assertThat(beam.interval().lower())
                    .isEqualTo(beam.total())
                    .isEqualTo(beam.interval().upper());
            assertThat(beam.interval().withoutUncertainty()).contains("amount of wood", "GWPbio,forest of wood");
        }
    }

    @Test
    void monteCarloAgreesWithPropagationAndRepeatsWithItsSeed() {
        String leg = material("leg", UNSURE_MASS, CLEARED);
        Assessment propagated = sum("", 4, leg, cleared(500, 1)).assessment();
        Assessment sampled = sum(monteCarlo(1), 4, leg, cleared(500, 1)).assessment();

        assertThat(sampled.total().value()).isEqualTo(propagated.total().value());
        assertThat(sampled.total().uncertaintyPercent())
                .isCloseTo(propagated.total().uncertaintyPercent(), within(0.5));
        assertThat(sum(monteCarlo(1), 4, leg, cleared(500, 1)).assessment()).isEqualTo(sampled);
        assertThat(sum(monteCarlo(2), 4, leg, cleared(500, 1))
                        .assessment()
                        .interval()
                        .lower())
                .isNotEqualTo(sampled.interval().lower());
    }

    @Test
    void whatTwoVariantsShareCancelsInTheirDifference() {
        FootprintSum whole = sum("", 1, material("wood", dry(20), CLEARED), cleared(500, 1));
        FootprintSum lighter = sum("", 1, material("wood", dry(19), CLEARED), cleared(500, 1));

        FootprintSum.Estimate saving = lighter.minus(whole, null);

        assertThat(saving.total().value()).isCloseTo(-6, within(1e-9));
        assertThat(saving.interval().upper().value()).as("surely a saving").isCloseTo(-4.8, within(1e-9));
    }

    private static String monteCarlo(int seed) {
        return "'uncertainty': {'kind': 'monte-carlo', 'samples': 20000, 'seed': " + seed + "},";
    }

    private static FootprintSum sum(String moreFields, int copies, String material, String found) {
        return FootprintSum.of(product(moreFields, nCopies(copies, material)), findings(nCopies(copies, found)));
    }
}
