package org.heartwood.tables;

import java.util.List;
import java.util.stream.Stream;

/** What {@code <prefix>/reference} returns: every factor table that a service uses. */
public record References(List<ReferenceTable> tables) {
    public static References of(ReferenceData... data) {
        return new References(Stream.of(data).map(ReferenceData::table).toList());
    }
}
