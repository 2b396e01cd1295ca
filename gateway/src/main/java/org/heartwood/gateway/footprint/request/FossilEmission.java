package org.heartwood.gateway.footprint.request;

import org.heartwood.input.Checks;
import org.heartwood.quantities.Co2e;

/** Emissions that the caller has worked out elsewhere, such as those of processing and transport. */
public record FossilEmission(String name, Co2e emissions) {
    public FossilEmission {
        new Checks().text("name", name, 200).notNegative("emissions", emissions).verify();
    }
}
