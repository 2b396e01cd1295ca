package org.heartwood.gwpbio.simple;

import org.heartwood.contracts.gwpbio.ClimateSpec;
import org.heartwood.contracts.gwpbio.DisposalSpec;
import org.heartwood.contracts.gwpbio.ForestSpec;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** Asks for the factor of biomass that is cut in year 0, stored, and then released. */
public record SimpleRequest(
        double rotationYears,
        @Nullable Double storageYears,
        @Inline DisposalSpec disposal,
        @Inline ClimateSpec climate,
        @Nullable Boolean includeSeries) {
    public SimpleRequest {
        new Checks()
                .between("rotationYears", rotationYears, ForestSpec.MIN_ROTATION_YEARS, ForestSpec.MAX_ROTATION_YEARS)
                .notNegative("storageYears", storageYears)
                .verify();
    }

    public SimpleRequest withSeries() {
        return new SimpleRequest(rotationYears, storageYears, disposal, climate, true);
    }
}
