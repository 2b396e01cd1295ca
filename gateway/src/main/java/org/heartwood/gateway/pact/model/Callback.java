package org.heartwood.gateway.pact.model;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An event for a partner, and how its delivery has gone. */
public record Callback(
        UUID id,
        String partner,
        PactEvent.Type type,
        Instant createdAt,
        State state,
        int attempts,
        @Nullable String lastError) {

    public enum State {
        WAITING,
        DELIVERED,
        ABANDONED
    }
}
