package org.heartwood.factors.activity;

import org.heartwood.factors.lookup.StratumVersion;
import org.heartwood.factors.stated.Extent;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The area of one stratum that one driver cleared.
 *
 * @param lastYear for an area that was mapped over several years, among which it is then shared equally
 * @param degradedBy a driver with a {@code remainingShare} that had thinned this forest before
 */
public record Activity(
        int year,
        @Nullable Integer lastYear,
        String stratum,
        @Nullable String degradedBy,
        String driver,
        Extent area) {
    static final int EARLIEST = 1900;
    static final int LATEST = 2200;

    public Activity {
        new Checks()
                .between("year", year, EARLIEST, LATEST)
                .between("lastYear", lastYear, EARLIEST, LATEST)
                .id("stratum", stratum == null ? null : StratumVersion.withoutPrefix(stratum))
                .id("degradedBy", degradedBy)
                .id("driver", driver)
                .notNegative("area", area == null ? null : area.value())
                .rule(lastYear == null || lastYear >= year, "lastYear", "must not be before year")
                .verify();
    }

    Period period() {
        return new Period(year, lastYear == null ? year : lastYear);
    }
}
