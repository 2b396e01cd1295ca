package org.heartwood.factors.clearing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.heartwood.factors.defaults.NewUse;
import org.heartwood.factors.stated.Ratio;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/**
 * A cause of deforestation: how land is cleared, and what it becomes.
 *
 * @param after the biomass of the new land use
 * @param cycle instead, the stages of a use that repeats, such as a crop and its fallow
 * @param remainingShare instead, the share of the forest's biomass that is left, where it is degraded and not cleared
 * @param rootsRemain whether the roots are left to rot over ten years
 */
public record Driver(
        @Nullable String name,
        @Nullable Biomass after,
        @Nullable List<Stage> cycle,
        @Nullable Ratio remainingShare,
        @Nullable Ratio carbonFraction,
        @Nullable Boolean rootsRemain,
        @Nullable SoilChange soil,
        @Nullable Fire fire,
        @Inline Timber timber,
        @Inline NewUse use) {

    /** Part of a cycle, with its average biomass over those years. */
    public record Stage(
            @Nullable String name, double years, @Inline Biomass biomass) {
        public Stage {
            new Checks()
                    .text("name", name, 200)
                    .positiveUpTo("years", years, 500)
                    .verify();
        }
    }

    public Driver {
        new Checks()
                .text("name", name, 200)
                .size("cycle", cycle, 1, 50)
                .between("remainingShare", Ratio.valueOf(remainingShare), 0, 1)
                .positiveUpTo("carbonFraction", Ratio.valueOf(carbonFraction), 1)
                .rule(
                        Stream.of(after, cycle, remainingShare)
                                        .filter(Objects::nonNull)
                                        .count()
                                <= 1,
                        "",
                        "state only one of after, cycle and remainingShare")
                .verify();
        new Checks()
                .rule(
                        remainingShare == null || use.landUse() == null,
                        "landUse",
                        "cannot go with remainingShare, since degraded forest is still forest")
                .rule(
                        soil == null
                                || soil.annualLoss() != null
                                || soil.landUseFactor() != null
                                || use.landUse() != null,
                        "soil/landUseFactor",
                        "is required, unless there is an annualLoss or a landUse selects a default")
                .verify();
    }

    public Driver with(Timber other) {
        return new Driver(name, after, cycle, remainingShare, carbonFraction, rootsRemain, soil, fire, other, use);
    }
}
