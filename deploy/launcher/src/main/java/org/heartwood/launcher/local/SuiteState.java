package org.heartwood.launcher.local;

import java.net.URI;
import java.util.List;
import org.heartwood.launcher.ServiceServer;
import org.jspecify.annotations.Nullable;

/**
 * What a supervisor tells other commands about its suite.
 *
 * @param pid the supervisor's
 * @param port the gateway's
 * @param options as in its {@link Plan}
 * @param started whether every part has been ready once
 */
public record SuiteState(long pid, int port, List<String> options, boolean started, List<Part> parts) {
    /** A process of the suite. It has no {@code pid} while it is stopped. */
    public record Part(
            String name,
            int port,
            boolean service,
            @Nullable Long pid,
            int restarts) {}

    public URI url() {
        return ServiceServer.url(port);
    }
}
