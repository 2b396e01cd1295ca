package org.heartwood.gateway.access;

import java.time.Instant;
import java.util.UUID;
import org.heartwood.service.access.Scope;
import org.jspecify.annotations.Nullable;

/** A program or partner that may sign in for one tenant. */
public record Client(
        UUID id,
        String tenant,
        String name,
        Scope scope,
        Instant createdAt,
        @Nullable Instant revokedAt) {}
