package org.heartwood.gateway.footprint.request;

import java.time.LocalDate;
import java.util.Objects;
import org.heartwood.contracts.factors.FactorQuery;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/**
 * What a cleared origin and a managed forest on cleared land have in common. It names a stand or a stratum, not both.
 *
 * @param pointer where its fields are within the origin
 */
public record Clearing(
        String pointer,
        @Nullable String stand,
        @Nullable String stratum,
        String driver,
        @Nullable LocalDate clearedOn,
        FactorQuery.@Nullable Amortisation amortisation,
        @Nullable CarbonDensity timberCarbon,
        @Nullable Double allocation) {
    /** Such as {@code stand north-40}. */
    public String forest() {
        return stand != null ? "stand " + stand : "stratum " + Objects.requireNonNull(stratum);
    }
}
