package org.heartwood.launcher.local;

import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.KafkaServer;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Patience;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.Postgres;
import org.heartwood.launcher.PostgresServer;
import org.heartwood.launcher.Server;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.launcher.Wiring;

/** Starts a suite, restarts the parts that crash, and stops them in order when this JVM is asked to end. */
public final class Supervisor {
    private static final int USUAL_KAFKA_PORT = 9092;
    private static final Duration TIME_TO_START = Duration.ofMinutes(5);

    private final Installation installation;
    private final DataDirectory data;
    private final Plan plan;
    private final PrintWriter out;
    private final long began = System.nanoTime();
    private final List<Supervised> parts = new CopyOnWriteArrayList<>();
    private volatile boolean started;
    private volatile boolean stopping;

    public Supervisor(Installation installation, DataDirectory data, Plan plan, PrintWriter out) {
        this.installation = installation;
        this.data = data;
        this.plan = plan;
        this.out = out;
    }

    /** Returns only by failing to start, or as the JVM ends. */
    public void run(Runnable whenReady) {
        FileChannel lock = data.occupy();
        // The hook also keeps the lock from being collected.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(lock)));
        record();
        try {
            start();
        } catch (LaunchException e) {
            if (stopping) {
                return;
            }
            throw e;
        }
        whenReady.run();
        started = true;
        record();
        while (!stopping) {
            Patience.pause();
            revive();
        }
    }

    private void start() {
        claim(plan.port(), "--port");
        if (plan.kafka() != null) {
            ExistingKafka.check(plan.kafka());
        }
        out.println("Starting Heartwood, with its data in " + data.path());
        String kafka = plan.kafka() != null ? plan.kafka() : launchKafka();
        Postgres postgres = plan.postgres() != null ? plan.postgres() : startPostgres();
        postgres.createDatabases();

        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            ports.put(service, service == Service.GATEWAY ? plan.port() : Ports.free());
        }
        Wiring wiring = new Wiring(kafka, postgres, ports);
        // A service waits for Kafka by itself, so they load side by side.
        for (Service service : Service.values()) {
            Map<String, String> settings = wiring.settings(service);
            settings.putAll(plan.settings());
            launch(new ServiceServer(
                    installation, Jvm.FULL_SPEED, service, wiring.port(service), settings, data.log(service.label())));
        }
        awaitAll();
    }

    private String launchKafka() {
        int port;
        if (plan.kafkaPort() != null) {
            port = claim(plan.kafkaPort(), "--kafka-port");
        } else {
            port = plan.port() == Plan.USUAL_PORT && Ports.claim(USUAL_KAFKA_PORT) ? USUAL_KAFKA_PORT : Ports.free();
        }
        KafkaServer kafka = new KafkaServer(installation, Jvm.FULL_SPEED, data.path(), port, data.log("kafka"));
        launch(kafka);
        return kafka.address();
    }

    private Postgres startPostgres() {
        PostgresServer postgres = new PostgresServer(installation, data.path(), Ports.free(), data.log("postgres"));
        launch(postgres);
        postgres.awaitReady();
        return postgres.access();
    }

    private static int claim(int port, String option) {
        if (!Ports.claim(port)) {
            throw new LaunchException(
                    "Port " + port + " is in use, or is not allowed. Choose another with " + option + ".");
        }
        return port;
    }

    private synchronized void launch(Server server) {
        if (stopping) {
            throw new LaunchException("Stopped before it was ready.");
        }
        parts.add(new Supervised(server));
        server.launch();
        record();
    }

    private void awaitAll() {
        List<Server> waiting =
                new ArrayList<>(parts.stream().map(Supervised::server).toList());
        boolean ready = Patience.until(TIME_TO_START, () -> {
            for (Supervised part : parts) {
                Server server = part.server();
                if (!server.isRunning()) {
                    throw new LaunchException(server.obituary());
                }
                if (waiting.contains(server) && server.isReady()) {
                    waiting.remove(server);
                    out.println(String.format(
                            Locale.ROOT,
                            "  [%d/%d] %-24s %s:%-5d  %4.1f s",
                            parts.size() - waiting.size(),
                            parts.size(),
                            server.name(),
                            Ports.LOOPBACK,
                            server.port(),
                            (System.nanoTime() - began) / 1e9));
                }
            }
            return waiting.isEmpty();
        });
        if (!ready) {
            Server late = waiting.get(0);
            throw new LaunchException(late.name() + " was not ready after " + TIME_TO_START.toMinutes() + " minutes. "
                    + late.log().tail());
        }
    }

    private synchronized void revive() {
        for (Supervised part : parts) {
            if (!stopping && part.revive(out)) {
                record();
            }
        }
    }

    private synchronized void record() {
        data.record(new SuiteState(
                ProcessHandle.current().pid(),
                plan.port(),
                plan.options(),
                started,
                parts.stream().map(Supervised::state).toList()));
    }

    private synchronized void stop(FileChannel lock) {
        stopping = true;
        if (parts.isEmpty() || !lock.isOpen()) {
            return;
        }
        // Services first, so that they can finish their work.
        for (boolean services : List.of(true, false)) {
            List<Server> group = parts.stream()
                    .map(Supervised::server)
                    .filter(server -> (server instanceof ServiceServer) == services)
                    .toList();
            group.forEach(server -> {
                // A JVM that is still starting has no work to finish, and is slow to notice a request.
                if (started || server instanceof PostgresServer) {
                    server.askToStop();
                } else {
                    server.kill();
                }
            });
            group.forEach(Server::awaitStop);
        }
        if (started) {
            out.println("Heartwood has stopped.");
        }
    }
}
