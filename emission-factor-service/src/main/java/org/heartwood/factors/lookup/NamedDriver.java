package org.heartwood.factors.lookup;

import org.heartwood.factors.clearing.Driver;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;

/** A driver under its id. */
public record NamedDriver(String id, @Inline Driver driver) {
    public NamedDriver {
        new Checks().id("id", id).verify();
    }
}
