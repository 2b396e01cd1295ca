package org.heartwood.factors.lookup;

import org.heartwood.factors.clearing.Stratum;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;

/** A stratum that a user enters, under its id. */
public record NamedStratum(String id, @Inline Stratum stratum) {
    public NamedStratum {
        new Checks()
                .id("id", id)
                .field(
                        id == null || !id.startsWith(StratumVersion.STAND_PREFIX),
                        "id",
                        "must not begin with \"stand:\": those strata follow the measurements of inventory's stands")
                .verify();
    }
}
