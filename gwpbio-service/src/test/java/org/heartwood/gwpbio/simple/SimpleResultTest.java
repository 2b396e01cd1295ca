package org.heartwood.gwpbio.simple;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.heartwood.gwpbio.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleResultTest {
    @ParameterizedTest
    @CsvSource({"20,20,0.47", "20,100,0.08", "20,500,0.02", "100,20,0.96", "100,100,0.43", "100,500,0.08"})
    void matchesCherubini2011(double rotation, double horizon, double published) {
        assertThat(simple("'rotationYears':%s,'timeHorizonYears':%s", rotation, horizon)
                        .gwpBio())
                .isCloseTo(published, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "1,100,100,-0.99",
        "50,50,100,-0.21",
        "80,20,100,0.18",
        "100,0,100,0.44",
        "50,50,500,-0.036",
        "100,0,500,0.077"
    })
    void matchesGuest2013(double rotation, double storage, double horizon, double published) {
        SimpleResult result =
                simple("'rotationYears':%s,'storageYears':%s,'timeHorizonYears':%s", rotation, storage, horizon);

        assertThat(result.gwpBio()).isCloseTo(published, within(0.01));
    }

    @Test
    void agreesWithASumOfSmallUptakesForAnyRotationAndHorizon() {
        SplittableRandom random = new SplittableRandom(2011);
        for (int i = 0; i < 50; i++) {
            double rotation = Math.pow(1000, random.nextDouble());
            double horizon = Math.pow(1000, random.nextDouble());
            double all = 0;
            double credited = 0;
            for (int step = 0; step < 20_000; step++) {
                double rotations = 3 * Math.pow((step + 0.5) / 20_000, 2);
                double uptake = (step + 0.5) * Math.exp(-8 * Math.pow(rotations - 0.5, 2));
                all += uptake;
                credited += uptake * Examples.summedAirborne(horizon - rotations * rotation);
            }

            assertThat(simple("'rotationYears':%s,'timeHorizonYears':%s", rotation, horizon)
                            .gwpBio())
                    .isCloseTo(1 - credited / all / Examples.summedAirborne(horizon), within(1e-5));
        }
    }

    @Test
    void theSeriesSumsToTheFactor() {
        SimpleResult result =
                simple("'rotationYears':30,'storageYears':25,'retirement':'gradual','includeSeries':true");
        List<SimpleYear> series = Objects.requireNonNull(result.series());
        double summed = series.stream().mapToDouble(SimpleYear::airborne).sum()
                - (series.get(0).airborne() + series.get(100).airborne()) / 2;

        assertThat(summed / Examples.summedAirborne(100)).isCloseTo(result.gwpBio(), within(5e-4));
        assertThat(series.get(100).regrown()).isCloseTo(1, within(1e-8));
    }

    @Test
    void aRotationOfZeroIsRefused() {
        assertThatThrownBy(() -> simple("'rotationYears':0")).hasMessageContaining("from 1 to 1000");
    }

    private static SimpleResult simple(String fields, Object... arguments) {
        return SimpleResult.of(Examples.read(SimpleRequest.class, "{" + fields + "}", arguments));
    }
}
