package org.heartwood.launcher.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Unmatched;

/** For the script, which must not rebuild the jars of a running suite. It passes on another command's arguments. */
@Command(name = "is-running", hidden = true)
final class IsRunningCommand extends Subcommand {
    @Mixin
    DataOption data = new DataOption();

    @Unmatched
    List<String> others = new ArrayList<>();

    @Override
    public Integer call() {
        return data.directory().isOccupied() ? 0 : StatusCommand.NOT_RUNNING;
    }
}
