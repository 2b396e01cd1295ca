package org.heartwood.launcher.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Optional;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Patience;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.launcher.local.Background;
import org.heartwood.launcher.local.DataDirectory;
import org.heartwood.launcher.local.Plan;
import org.heartwood.launcher.local.SuiteState;
import org.heartwood.launcher.local.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start Kafka, PostgreSQL and the five services.")
final class UpCommand extends Subcommand {
    @Mixin
    SuiteOptions suite = new SuiteOptions();

    @Option(
            names = {"-d", "--detach"},
            description = "Return once the suite is ready, and leave it running.")
    boolean detach;

    /** Given by {@link Background}, whose caller says what comes next. */
    @Option(names = "--in-background", hidden = true)
    boolean inBackground;

    @Override
    public Integer call() throws IOException {
        DataDirectory data = suite.data.directory();
        if (detach || (!inBackground && data.isOccupied())) {
            Optional<URI> url = ensureRunning(suite, out());
            url.ifPresent(ready -> signpost(out(), ready, suite.data.command("down")));
            return url.isPresent() ? 0 : 1;
        }
        Plan plan = suite.plan();
        new Supervisor(Installation.find(), data, plan, out()).run(() -> {
            if (!inBackground) {
                signpost(out(), ServiceServer.url(plan.port()), "Ctrl-C");
            }
        });
        return 0;
    }

    /** The gateway's address, or empty if the suite has said why it could not start. */
    static Optional<URI> ensureRunning(SuiteOptions suite, PrintWriter out) throws IOException {
        Plan plan = suite.plan();
        DataDirectory data = suite.data.directory();
        while (data.running().filter(state -> !state.started()).isPresent()) {
            Patience.pause();
        }
        Optional<SuiteState> running = data.running();
        if (running.isEmpty()) {
            return Background.start(Installation.find(), data, suite.arguments(), out)
                    ? Optional.of(ServiceServer.url(plan.port()))
                    : Optional.empty();
        }
        if (!running.get().options().containsAll(suite.arguments())) {
            throw new LaunchException("Heartwood is already running at "
                    + running.get().url() + " with other options. Stop it first with: " + suite.data.command("down"));
        }
        out.println("Heartwood is already running.");
        return Optional.of(running.get().url());
    }

    static void signpost(PrintWriter out, URI gateway, String howToStop) {
        out.println();
        out.println("Heartwood is ready.");
        out.println("  Console      " + gateway + "/");
        out.println("  Try the API  " + gateway + "/q/swagger-ui");
        out.println("  Stop it      " + howToStop);
    }
}
