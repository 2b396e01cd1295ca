package org.heartwood.launcher.cli;

import java.util.Locale;
import java.util.Optional;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.launcher.local.DataDirectory;
import org.heartwood.launcher.local.SuiteState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description =
                "Show each process. Exits with 0 if all are ready, 1 if one is not, and 3 if the suite is stopped.")
final class StatusCommand extends Subcommand {
    /** As the Linux Standard Base has it. */
    static final int NOT_RUNNING = 3;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() {
        DataDirectory directory = data.directory();
        Optional<SuiteState> running = directory.running();
        if (running.isEmpty()) {
            out().println("Heartwood is not running on " + directory.path() + ".");
            return NOT_RUNNING;
        }
        SuiteState suite = running.get();
        out().println("Heartwood is " + (suite.started() ? "running" : "starting") + " at " + suite.url()
                + "/, with its data in " + directory.path());
        boolean allReady = suite.started();
        for (SuiteState.Part part : suite.parts()) {
            boolean alive = part.pid() != null && ProcessHandle.of(part.pid()).isPresent();
            boolean ready = alive && (part.service() ? ServiceServer.isReady(part.port()) : !Ports.isFree(part.port()));
            allReady &= ready;
            String condition = alive ? "not ready" : "stopped";
            String line = String.format(
                    Locale.ROOT,
                    "  %-24s %-10s %s:%-5d  %s",
                    part.name(),
                    ready ? "ready" : condition,
                    Ports.LOOPBACK,
                    part.port(),
                    alive ? "pid " + part.pid() : "");
            if (part.restarts() > 0) {
                line += "  restarts: " + part.restarts();
            }
            if (!ready || part.restarts() > 0) {
                line += "  see " + directory.log(part.name()).file();
            }
            out().println(line);
        }
        return allReady ? 0 : 1;
    }
}
