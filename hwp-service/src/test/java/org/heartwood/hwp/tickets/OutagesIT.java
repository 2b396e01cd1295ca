package org.heartwood.hwp.tickets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heartwood.hwp.tickets.RunningLedger.HARVESTS;
import static org.heartwood.hwp.tickets.RunningLedger.ticket;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Controls;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Jdbc;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class OutagesIT {
    private final RunningLedger ledger = new RunningLedger();
    private final Suite suite = ledger.suite;
    private final Jdbc database = suite.database(Service.HWP);

    @Test
    void aDatabaseOutageDelaysTicketsAndDeadLettersNone() throws SQLException {
        TicketHistory history = new TicketHistory("outage", 7, 200);
        List<List<String>> parts = history.parts(3);
        ledger.catchUp();
        int lettersBefore = suite.kafka().read(Topic.DEAD_SCALE_TICKETS).size();

        interruptMidBatch(parts.get(0), suite.postgresServer());
        ledger.scatter(parts.get(1));
        ledger.post(parts.get(2)).expect(202);
        ledger.http.get(HARVESTS + history.stands().get(0)).expect(503);
        suite.postgresServer().start();
        ledger.catchUp();

        assertThat(ledger.totals(history)).isEqualTo(history.expected());
        assertThat(suite.kafka().read(Topic.DEAD_SCALE_TICKETS)).hasSize(lettersBefore);
    }

    @Test
    void aCrashInTheMiddleOfABatchLosesAndDoublesNothing() throws SQLException {
        TicketHistory history = new TicketHistory("crash", 11, 200);
        List<List<String>> parts = history.parts(2);
        ledger.scatter(parts.get(0));
        ledger.catchUp();

        interruptMidBatch(parts.get(1), suite.instance(Service.HWP));
        suite.instance(Service.HWP).start();
        ledger.catchUp();

        assertThat(ledger.totals(history)).isEqualTo(history.expected());
    }

    @Test
    void acceptsNoTicketThatKafkaHasNotTaken() {
        List<String> tickets = List.of(ticket("unsent", "1", 10));
        suite.kafkaServer().pause();
        try {
            assertThat(ledger.post(tickets).expect(503).text()).contains("Kafka");
        } finally {
            suite.kafkaServer().resume();
        }

        Suite.eventually(() -> ledger.post(tickets).expect(202));
        ledger.catchUp();

        assertThat(ledger.http.get(HARVESTS + "unsent").at("/tickets").asInt()).isEqualTo(1);
    }

    /** Kills a process while the ledger has written a batch's tickets, and waits to write their totals. */
    private void interruptMidBatch(List<String> tickets, Controls victim) throws SQLException {
        try (Connection holder = database.connect();
                Statement statement = holder.createStatement()) {
            statement.execute("begin; lock table harvest in share mode");
            ledger.scatter(tickets);
            Suite.eventually(() -> assertThat(database.number(
                            "select count(*) from pg_locks where relation = 'harvest'::regclass and not granted"))
                    .isPositive());
            victim.kill();
        }
    }
}
