package org.heartwood.benchmarks.load;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Patience;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Suite;

/** A front and four echoes, as five processes on the suite's own servers, with the services' heap and plumbing. */
final class FloorServers implements AutoCloseable {
    private static final List<String> TOPICS = List.of("floor.replies", "floor.0", "floor.1", "floor.2", "floor.3");
    private static final int HEAP_MEGABYTES = 256;

    private final List<Process> processes = new ArrayList<>();
    private final List<Integer> ports = new ArrayList<>();

    FloorServers(Suite suite) throws IOException, InterruptedException, ExecutionException {
        suite.database(Service.GATEWAY).execute("create database floor");
        try (Admin admin = suite.kafka().admin()) {
            admin.createTopics(TOPICS.stream()
                            .map(topic -> new NewTopic(topic, topic.endsWith("replies") ? 1 : 4, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        for (String topic : TOPICS) {
            int port = Ports.free();
            List<String> command = Jvm.FULL_SPEED.command(HEAP_MEGABYTES);
            Path jar = Installation.find().home().resolve("benchmarks/floor/target/quarkus-app/quarkus-run.jar");
            command.addAll(List.of("-Dfloor.topic=" + topic, "-jar", jar.toString()));
            Path log = Path.of("target", "suite-logs", topic + ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(suite.wiring().settings(Service.INVENTORY));
            builder.environment()
                    .put("HEARTWOOD_DATABASE_URL", suite.wiring().postgres().url("floor"));
            builder.environment().put("HEARTWOOD_PORT", Integer.toString(port));
            processes.add(builder.start());
            ports.add(port);
        }
        if (!Patience.until(Duration.ofMinutes(2), () -> ports.stream().allMatch(ServiceServer::isReady))) {
            throw new IllegalStateException("The floor did not start; see target/suite-logs");
        }
    }

    URI url(int echoes) {
        return ServiceServer.url(ports.get(0)).resolve("/floor/" + echoes);
    }

    @Override
    public void close() {
        processes.forEach(Process::destroyForcibly);
    }
}
