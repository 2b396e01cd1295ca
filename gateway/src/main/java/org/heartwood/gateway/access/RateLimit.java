package org.heartwood.gateway.access;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Lets each key make a minute's requests at once, and more at an even pace: the generic cell rate algorithm. */
final class RateLimit {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final long nanosPerRequest;
    private final LongSupplier nanoClock;

    /** When each key's whole allowance will be back. */
    private final Map<String, Long> restoredAt = new HashMap<>();

    private long sweptAt;

    RateLimit(int requestsPerMinute, LongSupplier nanoClock) {
        this.nanosPerRequest = MINUTE / requestsPerMinute;
        this.nanoClock = nanoClock;
        this.sweptAt = nanoClock.getAsLong();
    }

    /** Counts a request and gives 0, or else gives the whole seconds until one will be allowed. */
    synchronized long secondsToWait(String key) {
        long now = nanoClock.getAsLong();
        if (now - sweptAt > MINUTE) {
            restoredAt.values().removeIf(time -> time - now <= 0);
            sweptAt = now;
        }
        long owed = Math.max(0, restoredAt.getOrDefault(key, now) - now) + nanosPerRequest;
        if (owed > MINUTE) {
            return Duration.ofNanos(owed - MINUTE - 1).toSeconds() + 1;
        }
        restoredAt.put(key, now + owed);
        return 0;
    }
}
