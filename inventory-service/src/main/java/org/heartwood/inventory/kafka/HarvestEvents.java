package org.heartwood.inventory.kafka;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.heartwood.contracts.hwp.HarvestTotalled;
import org.heartwood.inventory.store.Histories;
import org.heartwood.storage.EventConsumer;

/** Follows hwp-service's harvest totals, for the ledger. */
@ApplicationScoped
class HarvestEvents {
    private final EventConsumer consumer;
    private final Histories histories;

    HarvestEvents(EventConsumer consumer, Histories histories) {
        this.consumer = consumer;
        this.histories = histories;
    }

    @Incoming("harvests")
    Uni<Void> on(ConsumerRecords<String, byte[]> events) {
        return consumer.apply(events, HarvestTotalled.class, histories::keepHarvest);
    }
}
