package org.heartwood.benchmarks.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.heartwood.launcher.Server;

/** Asks a running JVM how much it holds. */
final class Heap {
    private Heap() {}

    /** A class histogram collects first, and ends with the total of bytes. */
    static long liveMegabytes(Server server) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try {
            Process histogram =
                    new ProcessBuilder(jcmd, Long.toString(server.pid().orElseThrow()), "GC.class_histogram").start();
            String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) >> 20;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
