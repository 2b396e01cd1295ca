package org.heartwood.factors.lookup;

import java.time.Instant;
import java.time.LocalDate;
import org.heartwood.factors.clearing.Forest;
import org.heartwood.factors.clearing.Stratum;
import org.jspecify.annotations.Nullable;

/**
 * A stratum as it was stored. It never changes.
 *
 * @param version for a stand's stratum, the version of the stand's measurement
 * @param measuredOn for a stand's stratum alone
 */
public record StratumVersion(
        String id,
        long version,
        Instant recordedAt,
        @Nullable LocalDate measuredOn,
        Stratum stratum) {
    /** Begins the id of a stratum that follows a stand, and of no other. */
    public static final String STAND_PREFIX = "stand:";

    /** The part of a stratum's id that has to follow the rule for ids. */
    public static String withoutPrefix(String id) {
        return id.startsWith(STAND_PREFIX) ? id.substring(STAND_PREFIX.length()) : id;
    }

    public Forest forest() {
        return Forest.of("strata/" + id, stratum);
    }
}
