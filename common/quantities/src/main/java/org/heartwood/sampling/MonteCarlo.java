package org.heartwood.sampling;

import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** How many samples to draw, and from which seed. */
public record MonteCarlo(
        @Nullable Integer samples, @Nullable Long seed) {
    public static final int MIN_SAMPLES = 100;
    public static final int MAX_SAMPLES = 1_000_000;
    private static final int DEFAULT_SAMPLES = 10_000;
    private static final long DEFAULT_SEED = 1;

    public MonteCarlo {
        new Checks().between("samples", samples, MIN_SAMPLES, MAX_SAMPLES).verify();
    }

    public int samplesOrDefault() {
        return samples == null ? DEFAULT_SAMPLES : samples;
    }

    public long seedOrDefault() {
        return seed == null ? DEFAULT_SEED : seed;
    }

    /** Lists the settings that the caller left out. */
    public void explain(Explanation explanation) {
        explanation.orDefault("samples", samples, DEFAULT_SAMPLES, "Enough for a 95% interval within about 3%");
        explanation.orDefault("seed", seed, DEFAULT_SEED, "The same seed gives the same result");
    }
}
