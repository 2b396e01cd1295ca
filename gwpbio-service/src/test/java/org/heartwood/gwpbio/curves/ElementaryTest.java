package org.heartwood.gwpbio.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theExponentialKeepsItsStatedAccuracy() {
        double worst = exponents(700)
                .map(x -> Math.abs(Elementary.exp(x) / StrictMath.exp(x) - 1) / (2 + Math.abs(x)))
                .max()
                .orElseThrow();

        assertThat(worst).isLessThan(1e-15);
        assertThat(Elementary.exp(0)).isEqualTo(1);
        assertThat(DoubleStream.of(-701, -1e18, Double.NEGATIVE_INFINITY).map(Elementary::exp))
                .containsOnly(0.0);
        assertThat(Elementary.exp(Double.NaN)).isNaN();
    }

    @Test
    void theLogarithmKeepsItsStatedAccuracy() {
        double worst = exponents(690)
                .map(StrictMath::exp)
                .map(x -> Math.abs(Elementary.log(x) - StrictMath.log(x)) / (1 + Math.abs(StrictMath.log(x))))
                .max()
                .orElseThrow();

        assertThat(worst).isLessThan(1e-15);
    }

    /** Of either sign, and of every size from a billionth of the largest. */
    private DoubleStream exponents(double largest) {
        return random.doubles(200_000, -largest, largest).map(x -> x * Math.pow(10, -random.nextInt(10)));
    }
}
