package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/**
 * A managed forest and how it is harvested.
 *
 * @param gwpBioUncertaintyPercent the caller's 95% half-width for GWPbio,forest, as a percent of it
 */
public record ForestSpec(
        @Inline StandSpec standSpec,
        double rotationYears,
        @Nullable Double gwpBioUncertaintyPercent) {
    public static final double MIN_ROTATION_YEARS = 1;
    public static final double MAX_ROTATION_YEARS = 1000;

    public ForestSpec {
        new Checks()
                .between("rotationYears", rotationYears, MIN_ROTATION_YEARS, MAX_ROTATION_YEARS)
                .between("gwpBioUncertaintyPercent", gwpBioUncertaintyPercent, 0, 10_000)
                .verify();
    }
}
