package org.heartwood.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Patience;

/** The {@code heartwood} script, run as a user runs it, in a scratch directory. */
record Script(Path program, Path directory, Map<String, String> environment) {
    static final Path HOME = Installation.find().home();

    /** Longer than the launcher's own limit on starting. */
    private static final Duration PATIENCE = Duration.ofMinutes(7);

    record Run(int exitCode, String output) {
        Run expect(int code) {
            if (exitCode != code) {
                throw new AssertionError("Expected exit code " + code + ", but got " + exitCode + ":\n" + output);
            }
            return this;
        }
    }

    record Running(Process process, Path file) {
        String output() {
            try {
                return Files.readString(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void awaitOutput(String text) {
            Patience.until(PATIENCE, () -> !process.isAlive() || output().contains(text));
            assertThat(output()).contains(text);
        }

        Run finish() {
            process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
            return new Run(process.exitValue(), output());
        }
    }

    static Script in(Path directory) {
        return new Script(HOME.resolve("heartwood"), directory, Map.of())
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("HEARTWOOD_SKIP_BUILD", "1")
                .with("HEARTWOOD_DATA", directory.resolve("my data").toString());
    }

    Script with(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new Script(program, directory, more);
    }

    Script from(Path other) {
        return new Script(other, directory, environment);
    }

    Run run(Object... arguments) {
        return start(arguments).finish();
    }

    Running start(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        try {
            Path output = Files.createTempFile(directory, "output", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("HEARTWOOD_"));
            builder.environment().putAll(environment);
            return new Running(builder.start(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
