package org.heartwood.hwp.tickets.kafka;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.hwp.tickets.Outcome;
import org.heartwood.hwp.tickets.store.Arrival;
import org.heartwood.input.Labels;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;
import org.heartwood.storage.Retries;
import org.jspecify.annotations.Nullable;

/** Sends refused records to the dead-letter topic, with their own bytes and the reason in a header. */
@ApplicationScoped
class DeadLetters {
    private static final int AT_A_TIME = 500;

    private final Publisher publisher;
    private final MeterRegistry metrics;

    DeadLetters(Publisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.metrics = metrics;
    }

    static Outgoing letter(@Nullable Tenant tenant, Arrival arrival, Outcome refusal) {
        String key = tenant == null ? null : tenant.key(arrival.origin());
        Outgoing letter = new Outgoing(Topic.DEAD_SCALE_TICKETS, key, arrival.keptBytes())
                .header(Header.ORIGIN, arrival.origin())
                .header(Header.REASON, Labels.of(refusal.outcome()) + ": " + refusal.reason());
        return tenant == null ? letter : letter.header(Header.TENANT, tenant.id());
    }

    /** Waits for as long as Kafka is away. */
    Uni<Void> send(List<Outgoing> letters) {
        metrics.counter("heartwood.dead.letters", "topic", Topic.SCALE_TICKETS.topicName())
                .increment(letters.size());
        return Multi.createFrom()
                .iterable(letters)
                .group()
                .intoLists()
                .of(AT_A_TIME)
                .call(some -> Retries.throughOutages(() -> publisher.sendAll(some)))
                .onItem()
                .ignoreAsUni();
    }
}
