package org.heartwood.launcher.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.heartwood.launcher.local.Backups;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copy a stopped suite's databases, topics and keys to one file.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A new .tar.gz file.")
    @Nullable
    Path file;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        Backups.write(data.directory(), Objects.requireNonNull(file));
        out().println("The backup is in " + file + ". It holds the suite's secrets, so keep it private.");
        return 0;
    }
}
