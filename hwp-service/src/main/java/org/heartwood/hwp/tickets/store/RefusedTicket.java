package org.heartwood.hwp.tickets.store;

import java.time.Instant;
import org.heartwood.hwp.tickets.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A record that the ledger refused.
 *
 * @param outcome of the last attempt, as is {@code reason}
 * @param origin the topic, partition and offset that it came from
 * @param size its length in bytes
 * @param text its first 2,000 bytes, read as UTF-8
 */
public record RefusedTicket(
        long id,
        Status status,
        Outcome.Kind outcome,
        String reason,
        String origin,
        Instant refusedAt,
        @Nullable Instant closedAt,
        int size,
        String text) {

    /** A record is open until a replay gets it into the ledger or someone dismisses it. */
    public enum Status {
        OPEN,
        REPLAYED,
        DISMISSED
    }
}
