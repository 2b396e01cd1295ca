package org.heartwood.launcher;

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
                "-Xms64m",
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
        if (this == QUICK_START) {
            command.addAll(List.of(
                    "-XX:TieredStopAtLevel=1", "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"));
        }
        return command;
    }
}
