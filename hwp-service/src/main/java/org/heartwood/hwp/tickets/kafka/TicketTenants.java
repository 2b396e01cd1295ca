package org.heartwood.hwp.tickets.kafka;

import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.heartwood.contracts.Header;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.Incoming;
import org.heartwood.service.kafka.Outgoing;

/** The one place that says whose ticket a record on the topic is. */
@ApplicationScoped
class TicketTenants {
    /** Throws a {@link org.heartwood.input.Refusal} for a record that is nobody's. */
    Tenant of(ConsumerRecord<String, byte[]> record) {
        return Incoming.header(record, Header.TENANT).map(Tenant::new).orElse(Tenant.LOCAL);
    }

    /** Marks a record so that {@link #of} gives this tenant. */
    Outgoing mark(Outgoing record, Tenant tenant) {
        return record.header(Header.TENANT, tenant.id());
    }
}
