package org.heartwood.launcher;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** One Kafka node that is both broker and controller. */
public final class KafkaServer extends Server {
    private static final int HEAP_MEGABYTES = 512;

    private final Installation installation;
    private final Jvm jvm;
    private final Path directory;

    public KafkaServer(Installation installation, Jvm jvm, Path data, int port, Log log) {
        super("kafka", port, log);
        this.installation = installation;
        this.jvm = jvm;
        this.directory = data.resolve("kafka").toAbsolutePath();
    }

    /** For a client's {@code bootstrap.servers}. */
    public String address() {
        return Ports.LOOPBACK + ":" + port();
    }

    @Override
    public boolean isReady() {
        return isRunning() && Files.exists(directory.resolve(Broker.READY_FILE));
    }

    @Override
    List<String> prepare() throws IOException {
        Files.createDirectories(directory);
        Files.deleteIfExists(directory.resolve(Broker.READY_FILE));
        try (Writer out = Files.newBufferedWriter(directory.resolve(Broker.SETTINGS_FILE))) {
            settings().store(out, "Written anew at each start");
        }
        List<String> command = jvm.command(HEAP_MEGABYTES);
        command.addAll(List.of(
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS",
                "-cp",
                installation.launcherJar().toString(),
                "org.heartwood.launcher.Broker",
                directory.toString()));
        return command;
    }

    private Properties settings() {
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("listeners", "PLAINTEXT://" + address() + ",CONTROLLER://" + controller);
        settings.setProperty("log.dirs", directory.resolve("log").toString());
        settings.setProperty("auto.create.topics.enable", "false");
        // Kafka's defaults suit a cluster of large machines.
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "2");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("transaction.state.log.num.partitions", "2");
        settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("num.io.threads", "4");
        settings.setProperty("metric.reporters", "");
        // Each of these is a wait on the way to being ready. A killed broker's successor waits out its session.
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("broker.heartbeat.interval.ms", "500");
        settings.setProperty("broker.session.timeout.ms", "6000");
        return settings;
    }
}
