package org.heartwood.contracts.factors;

import org.heartwood.contracts.Event;
import org.heartwood.contracts.Topic;
import org.heartwood.input.Inline;

/** A cell of the look-up table has changed, because its stratum or its driver has. The last for a subject is current. */
public record FactorPublished(@Inline TableEntry entry, GwpSet gwpSet, String factorSet) implements Event {
    @Override
    public Topic topic() {
        return Topic.FACTOR_PUBLISHED;
    }

    @Override
    public String subject() {
        return entry.stratum() + "/" + entry.driver();
    }
}
