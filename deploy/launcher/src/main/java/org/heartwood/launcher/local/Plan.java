package org.heartwood.launcher.local;

import java.util.List;
import java.util.Map;
import org.heartwood.launcher.Postgres;
import org.jspecify.annotations.Nullable;

/**
 * What to start.
 *
 * @param port the gateway's
 * @param kafkaPort of the suite's own broker, if it matters
 * @param kafka an existing cluster, to use instead
 * @param postgres an existing server, to use instead
 * @param settings more of them, for every service
 * @param options the command line that asked for all this
 */
public record Plan(
        int port,
        @Nullable Integer kafkaPort,
        @Nullable String kafka,
        @Nullable Postgres postgres,
        Map<String, String> settings,
        List<String> options) {
    public static final int USUAL_PORT = 8080;
}
