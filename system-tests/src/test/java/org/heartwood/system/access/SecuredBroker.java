package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Ports;
import org.heartwood.testing.Suite;

/** A Kafka broker that takes only TLS connections with a password. */
final class SecuredBroker implements AutoCloseable {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    private final String address = "127.0.0.1:" + Ports.free();
    private final String password = UUID.randomUUID().toString();
    private final Certificate certificate;
    private final Path directory;
    private final Process process;

    SecuredBroker(Path directory, Certificate certificate) throws IOException {
        this.directory = directory;
        this.certificate = certificate;
        Files.writeString(directory.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@%2$s
                controller.listener.names=CONTROLLER
                listeners=SASL_SSL://%1$s,CONTROLLER://%2$s
                inter.broker.listener.name=SASL_SSL
                listener.security.protocol.map=SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=PLAIN
                sasl.mechanism.inter.broker.protocol=PLAIN
                listener.name.sasl_ssl.plain.sasl.jaas.config=%3$s username="suite" password="%4$s" user_suite="%4$s";
                ssl.keystore.type=PEM
                ssl.keystore.location=%5$s
                ssl.truststore.type=PEM
                ssl.truststore.location=%6$s
                log.dirs=%7$s
                log.cleaner.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                """.formatted(
                        address,
                        "127.0.0.1:" + Ports.free(),
                        LOGIN,
                        password,
                        certificate.both(),
                        certificate.certificate(),
                        directory.resolve("log")));
        List<String> command = Jvm.QUICK_START.command(256);
        command.addAll(List.of(
                "-cp",
                Installation.find().launcherJar().toString(),
                "org.heartwood.launcher.Broker",
                directory.toString()));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        Path.of("target", "suite-logs", "secured-kafka.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** What a service needs to use it, once it is ready. */
    Map<String, String> settings() {
        Suite.eventually(() -> assertThat(directory.resolve("ready")).exists());
        return Map.of(
                "HEARTWOOD_KAFKA",
                address,
                "KAFKA_SECURITY_PROTOCOL",
                "SASL_SSL",
                "KAFKA_SASL_MECHANISM",
                "PLAIN",
                "KAFKA_SASL_JAAS_CONFIG",
                LOGIN + "username=\"suite\" password=\"" + password + "\";",
                "KAFKA_SSL_TRUSTSTORE_TYPE",
                "PEM",
                "KAFKA_SSL_TRUSTSTORE_LOCATION",
                certificate.certificate().toString());
    }

    String password() {
        return password;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
