package org.heartwood.system.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.time.Duration;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Postgres;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Jdbc;
import org.heartwood.testing.Message;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

/** What every other integration test takes on trust. */
class FixtureIT {
    private final Suite suite = Suite.with(Service.INVENTORY, Service.GWPBIO);
    private final Jdbc database = suite.database(Service.INVENTORY);

    @Test
    void postgresIsDurableAndNeedsItsPassword() {
        assertThat(database.number("show server_version_num") / 10_000).isEqualTo(17);
        assertThat(database.column("show fsync")).containsExactly("on");
        assertThat(database.column("show synchronous_commit")).containsExactly("on");

        Postgres server = database.server();
        assertThatThrownBy(() -> new Postgres(server.address(), server.user(), "wrong").connect("postgres"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void aPausedServiceAnswersNothingUntilItIsResumed() {
        Http http = suite.http(Service.INVENTORY);
        suite.instance(Service.INVENTORY).pause();
        assertThatThrownBy(() -> http.timeout(Duration.ofMillis(300)).get("/q/health/live"))
                .isInstanceOf(UncheckedIOException.class);

        suite.instance(Service.INVENTORY).resume();
        assertThat(http.get("/q/health/live").expect(200).at("/status").asText())
                .isEqualTo("UP");
    }

    @Test
    void bothServersKeepTheirDataWhenKilled() {
        database.execute("create table fixture_kept as select 42 as answer");
        suite.kafka().send(Topic.DEAD_EVENTS, "fixture", "kept");

        suite.kafkaServer().kill();
        suite.postgresServer().kill();
        assertThat(database.server().answers()).isFalse();
        Suite.with(Service.INVENTORY, Service.GWPBIO);

        assertThat(database.number("select answer from fixture_kept")).isEqualTo(42);
        assertThat(suite.kafka().read(Topic.DEAD_EVENTS))
                .extracting(Message::text)
                .contains("kept");
    }
}
