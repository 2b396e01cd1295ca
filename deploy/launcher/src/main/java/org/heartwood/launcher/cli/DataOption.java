package org.heartwood.launcher.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.local.DataDirectory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which local suite a command is about. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:HEARTWOOD_DATA}",
            description = "The suite's data (default: HEARTWOOD_DATA, or .heartwood beside this script).")
    @Nullable
    Path path;

    DataDirectory directory() {
        if (path != null && !path.toString().isEmpty()) {
            return new DataDirectory(path);
        }
        Path home = Installation.find().home();
        Path parent = Files.isWritable(home)
                ? home
                : Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
        return new DataDirectory(parent.resolve(".heartwood"));
    }

    /** Another command about the same suite, as the user would type it. */
    String command(String name) {
        String script = System.getProperty("heartwood.script", "heartwood");
        return script + " " + name + (path == null ? "" : " --data " + path);
    }
}
