package org.heartwood.launcher.cli;

import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Service;
import picocli.CommandLine.Command;

/** The script has done the building by the time that this runs. What is left is to see that nothing is missing. */
@Command(name = "build", description = "Build what is stale, and start nothing.")
final class BuildCommand extends Subcommand {
    @Override
    public Integer call() {
        Installation installation = Installation.find();
        for (Service service : Service.values()) {
            installation.jar(service);
        }
        return 0;
    }
}
