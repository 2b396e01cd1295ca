package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.jspecify.annotations.Nullable;

/**
 * How one species grows and decays. A {@code forestType} supplies whatever is not stated.
 *
 * @param stemShare theta, the stems' share of all living biomass, roots included
 * @param decompositionRate omega, per year
 * @param litterfallRate beta, per year
 */
public record SpeciesSpec(
        @Nullable ForestType forestType,
        @Nullable Growth growth,
        @Nullable YieldTable yieldTable,
        @Nullable Double stemShare,
        @Nullable Double rootToShoot,
        @Nullable Double decompositionRate,
        @Nullable Double litterfallRate) {
    public SpeciesSpec {
        boolean typed = forestType != null;
        String untyped = "is required where no forestType supplies it";
        Checks checks = new Checks();
        Parameter.STEM_SHARE.check(stemShare, checks);
        Parameter.ROOT_TO_SHOOT.check(rootToShoot, checks);
        Parameter.DECOMPOSITION_RATE.check(decompositionRate, checks);
        Parameter.LITTERFALL_RATE.check(litterfallRate, checks);
        checks.rule(
                        typed || growth != null || yieldTable != null,
                        "forestType",
                        "is required, unless growth or yieldTable is given; it is one of " + forestTypes())
                .rule(growth == null || yieldTable == null, "yieldTable", "give either growth or yieldTable, not both")
                .rule(typed || stemShare != null, "stemShare", untyped)
                .rule(typed || rootToShoot != null, "rootToShoot", untyped)
                .rule(typed || decompositionRate != null, "decompositionRate", untyped)
                .verify();
    }

    static String forestTypes() {
        return String.join(", ", Labels.all(ForestType.class));
    }
}
