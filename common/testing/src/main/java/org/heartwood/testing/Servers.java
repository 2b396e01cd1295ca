package org.heartwood.testing;

import java.nio.file.Path;
import org.heartwood.launcher.Controls;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.KafkaServer;
import org.heartwood.launcher.Log;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.Postgres;
import org.heartwood.launcher.PostgresServer;

/** A running Kafka and PostgreSQL. */
record Servers(Controls kafka, String kafkaAddress, Controls postgres, Postgres postgresAccess) {
    static Servers embedded(Installation installation, Jvm jvm, Path data, Path logs) {
        KafkaServer kafka = new KafkaServer(installation, jvm, data, Ports.free(), new Log(logs.resolve("kafka.log")));
        PostgresServer postgres =
                new PostgresServer(installation, data, Ports.free(), new Log(logs.resolve("postgres.log")));
        kafka.launch();
        postgres.start();
        postgres.access().createDatabases();
        kafka.awaitReady();
        return new Servers(kafka, kafka.address(), postgres, postgres.access());
    }

    void close() {
        kafka.kill();
        // A killed PostgreSQL would leave its shared memory behind.
        postgres.stop();
    }
}
