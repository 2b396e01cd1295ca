package org.heartwood.contracts.inventory;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link StandQuery}. */
public record StandAnswer(List<Item> items) {
    public sealed interface Item {}

    public record UnknownStand() implements Item {}

    /** The stand exists, but has no measurement that fits the question. */
    public record Unmeasured() implements Item {}

    /**
     * The measurement that fits the question.
     *
     * @param stock every known pool, over the whole stand
     * @param annualGrowth the yearly gain of the live trees, where it is known
     */
    public record Measured(
            StandMeasured measurement,
            Carbon stock,
            @Nullable Carbon annualGrowth,
            List<Step> steps,
            List<Assumption> assumptions)
            implements Item {}
}
