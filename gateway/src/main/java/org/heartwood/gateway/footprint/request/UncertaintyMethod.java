package org.heartwood.gateway.footprint.request;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** How the total's 95% interval is found. */
public sealed interface UncertaintyMethod {
    record ErrorPropagation() implements UncertaintyMethod {}

    record MonteCarlo(@Nullable Integer samples, @Nullable Long seed) implements UncertaintyMethod {
        public MonteCarlo {
            new Checks().between("samples", samples, 1_000, 100_000).verify();
        }
    }
}
