package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** How warming is measured; the same for every material of a product. */
public record ClimateSpec(@Nullable Double timeHorizonYears) {
    public ClimateSpec {
        new Checks().between("timeHorizonYears", timeHorizonYears, 1, 1000).verify();
    }
}
