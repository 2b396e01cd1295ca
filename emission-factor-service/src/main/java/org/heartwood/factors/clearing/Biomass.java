package org.heartwood.factors.clearing;

import java.util.Objects;
import java.util.stream.Stream;
import org.heartwood.factors.stated.Stock;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** The pools of eq. 2 and eq. 4, as stated. */
public record Biomass(
        @Nullable Stock aboveGround,
        @Nullable Stock belowGround,
        @Nullable Stock deadwood,
        @Nullable Stock litter,
        @Nullable Stock nonTree) {
    public Biomass {
        new Checks()
                .notNegative("aboveGround", Stock.valueOf(aboveGround))
                .notNegative("belowGround", Stock.valueOf(belowGround))
                .notNegative("deadwood", Stock.valueOf(deadwood))
                .notNegative("litter", Stock.valueOf(litter))
                .notNegative("nonTree", Stock.valueOf(nonTree))
                .verify();
    }

    boolean isEmpty() {
        return Stream.of(aboveGround, belowGround, deadwood, litter, nonTree).allMatch(Objects::isNull);
    }
}
