package org.heartwood.contracts.factors;

import org.heartwood.contracts.Event;
import org.heartwood.contracts.Topic;

/** A stratum has a new version. */
public record StratumChanged(String stratum, long version) implements Event {
    @Override
    public Topic topic() {
        return Topic.STRATUM_CHANGED;
    }

    @Override
    public String subject() {
        return stratum;
    }
}
