package org.heartwood.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How a Java process is tuned. */
public enum Jvm {
    /** For a process that lives long enough to repay the optimising compiler. */
    FULL_SPEED,
    /** For tests, where starting is most of the work. */
    QUICK_START;

    /** The start of a command line, on the Java that runs this code. */
    public List<String> command(int heapMegabytes) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMegabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                // Starting loads many classes and calls most methods a few hundred times. By default that costs full
                // collections, and the compiling of code that never runs again.
                "-XX:MetaspaceSize=128m",
                "-XX:Tier3InvocationThreshold=1500",
                "-XX:Tier3MinInvocationThreshold=750",
                "-XX:Tier3CompileThreshold=10000",
                "-Dfile.encoding=UTF-8"));
        if (this == FULL_SPEED) {
            command.addAll(List.of(
                    // A heap that starts small stays small, and then spends a tenth of a busy gateway's time
                    // collecting.
                    "-Xms" + heapMegabytes + "m",
                    // The optimising compiler would take a third of the start, for code that is hot only then.
                    // Higher thresholds save more, but leave a lightly loaded service slow for many minutes.
                    "-XX:Tier4InvocationThreshold=10000",
                    "-XX:Tier4MinInvocationThreshold=1200",
                    "-XX:Tier4CompileThreshold=30000",
                    "-XX:Tier4BackEdgeThreshold=160000"));
            if (offersHugePages()) {
                command.add("-XX:+UseTransparentHugePages");
            }
        } else {
            command.addAll(List.of(
                    "-Xms64m",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:-BytecodeVerificationRemote"));
        }
        return command;
    }

    /** Elsewhere the JVM refuses the option, or warns of it. */
    private static boolean offersHugePages() {
        try {
            return !Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[never]");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
