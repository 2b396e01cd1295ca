package org.heartwood.gateway.footprint.result;

import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Co2eDensity;
import org.jspecify.annotations.Nullable;

/**
 * The factors that a material's carbon was multiplied by. The methane is a part of {@code gwpBioProduct}; the temperature
 * metrics, given on request, are in no total.
 */
public record Factors(
        double carbonFraction,
        double extractionFactor,
        @Nullable Double gwpBioForest,
        double gwpBioProduct,
        @Nullable Double gwpBioLandfillMethane,
        @Nullable Double gtpBioForest,
        @Nullable Double gtpBioProduct,
        @Nullable LandUseChange landUseChange) {
    /** The {@code emissionFactor} is committed and gross; the {@code weight} is below 1 when it is spread over years. */
    public record LandUseChange(
            Co2eDensity emissionFactor, CarbonDensity timberCarbon, double weight, double allocation) {}
}
