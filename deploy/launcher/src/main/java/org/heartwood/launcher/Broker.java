package org.heartwood.launcher;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The main class of {@link KafkaServer}'s process. It formats a new log directory and serves it, in one JVM. */
final class Broker {
    static final String SETTINGS_FILE = "server.properties";
    static final String READY_FILE = "ready";

    private Broker() {}

    public static void main(String[] arguments) throws Exception {
        Path directory = Path.of(arguments[0]);
        Properties settings = new Properties();
        try (Reader in = Files.newBufferedReader(directory.resolve(SETTINGS_FILE))) {
            settings.load(in);
        }
        Path log = Path.of(settings.getProperty("log.dirs"));
        if (!Files.exists(log)) {
            Path unfinished = log.resolveSibling("log.new");
            Directories.delete(unfinished);
            format(unfinished.toString());
            Files.move(unfinished, log);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        try {
            server.startup();
        } catch (RuntimeException e) {
            System.err.println("Kafka did not start: " + e);
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        Files.createFile(directory.resolve(READY_FILE));
        server.awaitShutdown();
    }

    private static void format(String directory) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setDirectories(List.of(directory))
                .setMetadataLogDirectory(directory)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .run();
    }
}
