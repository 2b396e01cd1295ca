package org.heartwood.launcher.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.heartwood.launcher.local.Backups;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Unpack a backup into a new data directory.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "What the backup command wrote.")
    @Nullable
    Path file;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        Backups.restore(Objects.requireNonNull(file), data.directory());
        out().println("Restored. Start the suite with: " + data.command("up"));
        return 0;
    }
}
