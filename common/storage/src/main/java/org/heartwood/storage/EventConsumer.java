package org.heartwood.storage;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.heartwood.contracts.Event;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.CloudEvents;
import org.heartwood.service.kafka.Incoming;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;
import org.heartwood.service.kafka.Traces;

/**
 * Applies events in order, each in a transaction. An outage delays them. One that cannot be read or applied goes to the
 * dead-event topic, so that it does not block those behind it.
 */
@ApplicationScoped
public class EventConsumer {
    private final Database database;
    private final Publisher publisher;
    private final MeterRegistry metrics;
    private final Traces traces;

    EventConsumer(Database database, Publisher publisher, MeterRegistry metrics, Traces traces) {
        this.traces = traces;
        this.database = database;
        this.publisher = publisher;
        this.metrics = metrics;
    }

    /** Must be idempotent: an event can arrive twice, and after a newer one. */
    @FunctionalInterface
    public interface Handler<E> {
        Uni<?> apply(Transaction transaction, Tenant tenant, E event);
    }

    /** Return this from an {@code @Incoming} method; the offsets are committed when it completes. It never fails. */
    public <E extends Event> Uni<Void> apply(
            ConsumerRecords<String, byte[]> records, Class<E> type, Handler<E> handler) {
        return Multi.createFrom()
                .iterable(records)
                .onItem()
                .transformToUniAndConcatenate(record -> traces.processing(
                                record, () -> Retries.throughOutages(() -> applyOne(record, type, handler)))
                        .onFailure()
                        .recoverWithUni(failure -> setAside(record, failure)))
                .onItem()
                .ignoreAsUni();
    }

    private <E extends Event> Uni<Void> applyOne(
            ConsumerRecord<String, byte[]> record, Class<E> type, Handler<E> handler) {
        CloudEvents.Received<E> received = CloudEvents.read(Incoming.value(record), type);
        return database.transaction(transaction ->
                handler.apply(transaction, received.tenant(), received.event()).replaceWithVoid());
    }

    private Uni<Void> setAside(ConsumerRecord<String, byte[]> record, Throwable failure) {
        Log.errorf(failure, "The event at %s cannot be applied", Incoming.origin(record));
        metrics.counter("heartwood.dead.letters", "topic", record.topic()).increment();
        return Retries.throughOutages(
                () -> publisher.send(new Outgoing(Topic.DEAD_EVENTS, record.key(), Incoming.value(record))
                        .header(Header.ORIGIN, Incoming.origin(record))
                        .header(Header.REASON, String.valueOf(failure.getMessage()))));
    }
}
