package org.heartwood.contracts.factors;

import org.heartwood.contracts.Event;
import org.heartwood.contracts.Topic;

/** A driver has a new version. */
public record DriverChanged(String driver, long version) implements Event {
    @Override
    public Topic topic() {
        return Topic.DRIVER_CHANGED;
    }

    @Override
    public String subject() {
        return driver;
    }
}
