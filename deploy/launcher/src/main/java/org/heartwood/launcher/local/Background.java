package org.heartwood.launcher.local;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Patience;

/** Runs {@code up} in a process that outlives this one and its terminal. */
public final class Background {
    private static final int HEAP_MEGABYTES = 128;

    /** macOS has no setsid. */
    private static final String DETACH = """
            trap '' HUP INT
            command -v setsid >/dev/null && exec setsid "$@" </dev/null
            exec "$@" </dev/null""";

    private Background() {}

    /** Shows the suite's progress, and returns whether it became ready. Ctrl-C before then stops it. */
    public static boolean start(Installation installation, DataDirectory data, List<String> options, PrintWriter out)
            throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", DETACH, "heartwood"));
        command.addAll(Jvm.QUICK_START.command(HEAP_MEGABYTES));
        command.addAll(List.of(
                "-Dheartwood.home=" + installation.home(),
                "-jar",
                installation.launcherJar().toString(),
                "up",
                "--in-background",
                "--data=" + data.path()));
        command.addAll(options);
        data.create();
        Path log = data.log("launcher").file();
        Process supervisor = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        AtomicBoolean ready = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ready.get()) {
                supervisor.destroy();
                supervisor.onExit().join();
            }
        }));
        try (Reader progress = new InputStreamReader(Files.newInputStream(log), StandardCharsets.UTF_8)) {
            boolean alive = true;
            while (alive && !ready.get()) {
                Patience.pause();
                alive = supervisor.isAlive();
                ready.set(data.running()
                        .filter(state -> state.started() && state.pid() == supervisor.pid())
                        .isPresent());
                progress.transferTo(out);
                out.flush();
            }
        }
        return ready.get();
    }
}
