package org.heartwood.factors.kafka;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.heartwood.contracts.inventory.StandMeasured;
import org.heartwood.factors.store.Changes;
import org.heartwood.storage.EventConsumer;

/** Turns each measurement of a stand into a version of its stratum. */
@ApplicationScoped
class StandEvents {
    private final EventConsumer consumer;
    private final Changes changes;

    StandEvents(EventConsumer consumer, Changes changes) {
        this.consumer = consumer;
        this.changes = changes;
    }

    @Incoming("stands")
    Uni<Void> on(ConsumerRecords<String, byte[]> events) {
        return consumer.apply(events, StandMeasured.class, changes::keepMeasurement);
    }
}
