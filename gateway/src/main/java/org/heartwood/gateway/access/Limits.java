package org.heartwood.gateway.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How long a token lasts, and how often a client may call. */
@Singleton
final class Limits {
    static final Duration LONGEST_TOKEN = Duration.ofDays(1);

    private final Duration tokenLifetime;
    private final int requestsPerMinute;

    Limits(
            @ConfigProperty(name = "heartwood.token.seconds", defaultValue = "900") int tokenSeconds,
            @ConfigProperty(name = "heartwood.requests.per.minute", defaultValue = "6000") int requestsPerMinute) {
        if (tokenSeconds < 1 || tokenSeconds > LONGEST_TOKEN.toSeconds()) {
            throw new ConfigurationException("HEARTWOOD_TOKEN_SECONDS must be from 1 to " + LONGEST_TOKEN.toSeconds());
        }
        if (requestsPerMinute < 1) {
            throw new ConfigurationException("HEARTWOOD_REQUESTS_PER_MINUTE must be 1 or more");
        }
        this.tokenLifetime = Duration.ofSeconds(tokenSeconds);
        this.requestsPerMinute = requestsPerMinute;
    }

    Duration tokenLifetime() {
        return tokenLifetime;
    }

    int requestsPerMinute() {
        return requestsPerMinute;
    }
}
