package org.heartwood.launcher.cli;

import java.time.Duration;
import java.util.Optional;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Patience;
import org.heartwood.launcher.local.DataDirectory;
import org.heartwood.launcher.local.SuiteState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "down", description = "Stop the suite. Its data stays.")
final class DownCommand extends Subcommand {
    private static final Duration TIME_TO_STOP = Duration.ofMinutes(3);

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() {
        DataDirectory directory = data.directory();
        Optional<SuiteState> running = directory.running();
        if (running.isEmpty()) {
            out().println("Heartwood is not running on " + directory.path() + ".");
            return 0;
        }
        long pid = running.get().pid();
        if (!ProcessHandle.of(pid).map(ProcessHandle::destroy).orElse(false)
                || !Patience.until(TIME_TO_STOP, () -> !directory.isOccupied())) {
            throw new LaunchException("The suite's supervisor, process " + pid + ", could not be stopped.");
        }
        out().println("Heartwood has stopped. Its data is in " + directory.path() + ".");
        return 0;
    }
}
