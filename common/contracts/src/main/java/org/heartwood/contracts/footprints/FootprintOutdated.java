package org.heartwood.contracts.footprints;

import java.util.UUID;
import org.heartwood.contracts.Event;
import org.heartwood.contracts.Topic;

/** Something that a footprint used has changed, which makes the footprint stale. Told once for each such source. */
public record FootprintOutdated(UUID id, SourceVersion used, long newVersion) implements Event {
    @Override
    public Topic topic() {
        return Topic.FOOTPRINT_OUTDATED;
    }

    @Override
    public String subject() {
        return id.toString();
    }
}
