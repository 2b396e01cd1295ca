package org.heartwood.launcher.cli;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Postgres;
import org.heartwood.launcher.local.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How to start a suite. An option declared here reaches a background supervisor with no more work. */
final class SuiteOptions {
    private static final int LAST_PORT = 65_535;
    private static final int POSTGRES_PORT = 5432;
    private static final String PASSWORD = "HEARTWOOD_DATABASE_PASSWORD";

    @Spec
    @Nullable
    CommandSpec spec;

    @Mixin
    DataOption data = new DataOption();

    @Option(names = "--port", paramLabel = "N", description = "The gateway's port (default: 8080).")
    @Nullable
    Integer port;

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            description = "The port of the suite's own Kafka (default: 9092 beside a gateway on 8080, or a free one).")
    @Nullable
    Integer kafkaPort;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this Kafka, and start none.")
    @Nullable
    String kafka;

    @Option(
            names = "--postgres",
            paramLabel = "USER@HOST[:PORT]",
            description = "Use this PostgreSQL, and start none. The password is read from " + PASSWORD + ".")
    @Nullable
    String postgres;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting for every service.")
    Map<String, String> settings = new LinkedHashMap<>();

    Plan plan() {
        if (kafka != null && kafkaPort != null) {
            throw new LaunchException("--kafka-port is for the suite's own Kafka, which --kafka replaces.");
        }
        return new Plan(
                port == null ? Plan.USUAL_PORT : checked(port, "--port"),
                kafkaPort == null ? null : checked(kafkaPort, "--kafka-port"),
                kafka,
                postgres == null ? null : postgres(postgres),
                settings,
                port == null
                        ? Stream.concat(arguments().stream(), Stream.of("--port=" + Plan.USUAL_PORT))
                                .toList()
                        : arguments());
    }

    /** These options as they were given, less the data directory. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : Objects.requireNonNull(spec).options()) {
            if (!option.longestName().equals("--data")) {
                option.originalStringValues().forEach(value -> arguments.add(option.longestName() + "=" + value));
            }
        }
        return arguments;
    }

    private static int checked(int port, String option) {
        if (port < 1 || port > LAST_PORT) {
            throw new LaunchException(option + " must be from 1 to " + LAST_PORT + ".");
        }
        return port;
    }

    private static Postgres postgres(String address) {
        // The address is not repeated, in case it holds a password.
        String form = "--postgres takes USER@HOST[:PORT], with no database, and with the password in " + PASSWORD + ".";
        URI uri;
        try {
            uri = new URI(address.contains("://") ? address : "postgresql://" + address);
        } catch (URISyntaxException e) {
            throw new LaunchException(form, e);
        }
        if (uri.getHost() == null
                || uri.getUserInfo() == null
                || uri.getUserInfo().contains(":")
                || uri.getPath().length() > 1
                || uri.getQuery() != null) {
            throw new LaunchException(form);
        }
        return new Postgres(
                uri.getHost() + ":" + (uri.getPort() < 0 ? POSTGRES_PORT : uri.getPort()),
                uri.getUserInfo(),
                System.getenv().getOrDefault(PASSWORD, ""));
    }
}
