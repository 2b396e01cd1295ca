package org.heartwood.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Short commands that run to their end. */
final class Commands {
    private Commands() {}

    record Result(boolean succeeded, String output) {}

    static Result run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Result(process.onExit().join().exitValue() == 0, output.strip());
        } catch (IOException e) {
            return new Result(false, String.valueOf(e.getMessage()));
        }
    }
}
