package org.heartwood.gateway.footprint.result;

import java.time.Instant;
import java.util.UUID;

/** Version 7 UUIDs (RFC 9562). They sort by time, so a table's index grows at its end however large it is. */
public final class TimeOrderedIds {
    /** Where a list that runs newest first begins. */
    public static final UUID PAST_THE_NEWEST = new UUID(-1, -1);

    private TimeOrderedIds() {}

    public static UUID at(Instant time) {
        UUID random = UUID.randomUUID();
        long high = (time.toEpochMilli() << 16) | 0x7000 | (random.getMostSignificantBits() & 0x0fff);
        return new UUID(high, random.getLeastSignificantBits());
    }
}
