package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How warming is measured; the same for every material of a product.
 *
 * @param includeGtp also gives the temperature metric at the same horizon, beside the GWP
 */
public record ClimateSpec(
        @Nullable Double timeHorizonYears,
        @Nullable Co2Response co2Response,
        @Nullable Boolean includeGtp) {
    public ClimateSpec {
        new Checks().between("timeHorizonYears", timeHorizonYears, 1, 1000).verify();
    }
}
