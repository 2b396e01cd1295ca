package org.heartwood.factors.formula;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.sampling.Correlation;
import org.heartwood.sampling.MonteCarlo;
import org.jspecify.annotations.Nullable;

/** A request for Monte Carlo. A correlation names its inputs as the shares of the variance name them. */
public record Sampling(
        @Inline MonteCarlo settings, @Nullable List<Correlation> correlations) {
    public Sampling {
        new Checks().size("correlations", correlations, 0, 1_000).verify();
    }
}
