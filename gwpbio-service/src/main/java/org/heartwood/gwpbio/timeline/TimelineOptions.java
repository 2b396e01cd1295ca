package org.heartwood.gwpbio.timeline;

import org.heartwood.gwpbio.climate.Report;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How a timeline is weighed.
 *
 * @param startYear where the horizon starts, such as 2025 for flows in calendar years
 */
public record TimelineOptions(
        @Nullable Double timeHorizonYears,
        @Nullable Integer startYear,
        @Nullable Report report) {
    public TimelineOptions {
        new Checks()
                .between("timeHorizonYears", timeHorizonYears, 1, 1000)
                .between("startYear", startYear, -100_000, 100_000)
                .verify();
    }
}
