package org.heartwood.gateway.footprint.result;

import java.util.List;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Co2e;

/** A product and its variants. */
public record Comparison(Assessment base, List<Variant> variants) {
    /** The {@code difference} is this total less the base's. Errors that the two share cancel in its interval. */
    public record Variant(
            String name,
            Co2e difference,
            Interval differenceInterval,
            @Inline Assessment assessment) {}
}
