package org.heartwood.storage;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.heartwood.service.kafka.CloudEvents;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;

/**
 * Moves events from the outbox to Kafka, oldest first. Rows are deleted in a transaction that commits only once Kafka
 * has them, so a crash repeats an event and never loses one. A lock lets one instance relay at a time, to keep order.
 */
@Singleton
class OutboxRelay {
    private static final int BATCH = 500;

    /** The timeout frees the lock from an instance that is frozen. */
    private static final String TAKE = """
            set local idle_in_transaction_session_timeout = '30s';
            with taken as (
                delete from outbox
                where (select pg_try_advisory_xact_lock('outbox'::regclass::bigint))
                  and id = any (array(select id from outbox order by id limit %d))
                returning *)
            select topic, key, payload, created_at from taken order by id""".formatted(BATCH);

    /** Lets a burst of changes share one round trip. */
    private static final long GATHER_MILLIS = 10;

    private final Pool pool;
    private final Publisher publisher;
    private final Semaphore work = new Semaphore(0);
    private final Thread thread = new Thread(this::relayUntilStopped, "heartwood-outbox");
    private volatile long oldestWaitingMillis;

    OutboxRelay(Pool pool, Publisher publisher) {
        this.pool = pool;
        this.publisher = publisher;
    }

    void start(@Observes StartupEvent startup, MeterRegistry metrics) {
        Gauge.builder("heartwood.outbox.age", this::ageSeconds)
                .description("How long the oldest event that Kafka has not taken has waited")
                .baseUnit("seconds")
                .register(metrics);
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        thread.interrupt();
    }

    void wake() {
        work.release();
    }

    private double ageSeconds() {
        long since = oldestWaitingMillis;
        return since == 0 ? 0 : (System.currentTimeMillis() - since) / 1000.0;
    }

    private void relayUntilStopped() {
        try {
            while (!thread.isInterrupted()) {
                if (relayOnce() < BATCH && work.tryAcquire(1, TimeUnit.SECONDS)) {
                    Thread.sleep(GATHER_MILLIS);
                    work.drainPermits();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private int relayOnce() throws InterruptedException {
        try {
            int sent = pool.withTransaction(this::send).await().atMost(Duration.ofSeconds(30));
            oldestWaitingMillis = 0;
            return sent;
        } catch (RuntimeException e) {
            Thread.sleep(1000);
            Log.warnf("Events are waiting in the outbox: %s", e);
            return 0;
        }
    }

    private Uni<Integer> send(SqlConnection connection) {
        return connection.query(TAKE).execute().map(RowSet::next).chain(rows -> {
            List<Outgoing> records = new ArrayList<>();
            for (Row row : rows) {
                if (records.isEmpty()) {
                    oldestWaitingMillis =
                            row.getOffsetDateTime("created_at").toInstant().toEpochMilli();
                }
                records.add(new Outgoing(
                                row.getString("topic"),
                                row.getString("key"),
                                row.getBuffer("payload").getBytes())
                        .header("content-type", CloudEvents.CONTENT_TYPE));
            }
            return publisher.sendAll(records).replaceWith(records.size());
        });
    }
}
