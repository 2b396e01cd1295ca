package org.heartwood.launcher.local;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Server;
import org.heartwood.launcher.ServiceServer;
import org.jspecify.annotations.Nullable;

/** A server that is started again when it exits, after a wait that grows while it keeps failing. */
final class Supervised {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
    private static final Duration STEADY = Duration.ofMinutes(2);

    private final Server server;
    private Instant launched = Instant.now();
    private Duration wait = FIRST_WAIT;
    private @Nullable Instant due;
    private int restarts;

    Supervised(Server server) {
        this.server = server;
    }

    Server server() {
        return server;
    }

    SuiteState.Part state() {
        OptionalLong pid = server.pid();
        return new SuiteState.Part(
                server.name(),
                server.port(),
                server instanceof ServiceServer,
                pid.isPresent() ? pid.getAsLong() : null,
                restarts);
    }

    /** Returns whether its state has changed. */
    boolean revive(PrintWriter out) {
        Instant now = Instant.now();
        if (server.isRunning() || (due != null && now.isBefore(due))) {
            return false;
        }
        if (due == null) {
            if (now.isAfter(launched.plus(STEADY))) {
                wait = FIRST_WAIT;
            }
            out.println(server.obituary());
            out.println("Starting " + server.name() + " again in " + wait.toSeconds() + " s.");
            due = now.plus(wait);
            Duration doubled = wait.multipliedBy(2);
            wait = doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT;
            return true;
        }
        due = null;
        launched = now;
        restarts++;
        try {
            server.launch();
        } catch (LaunchException e) {
            out.println(e.getMessage());
        }
        return true;
    }
}
