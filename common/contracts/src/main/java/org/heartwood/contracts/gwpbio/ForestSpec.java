package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** A managed forest and how it is harvested. */
public record ForestSpec(
        ForestType forestType,
        double rotationYears,
        @Nullable Reference reference,
        @Nullable Double residueShare,
        @Nullable Boolean includeSoil) {
    public ForestSpec {
        new Checks()
                .between("rotationYears", rotationYears, 1, 1000)
                .between("residueShare", residueShare, 0, 1)
                .verify();
    }
}
