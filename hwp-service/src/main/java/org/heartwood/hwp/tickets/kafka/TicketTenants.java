package org.heartwood.hwp.tickets.kafka;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.heartwood.contracts.Header;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.access.Access;
import org.heartwood.service.kafka.Incoming;
import org.heartwood.service.kafka.Outgoing;

/** The one place that says whose ticket a record on the topic is. */
@ApplicationScoped
class TicketTenants {
    private final boolean signIn;

    TicketTenants(Access access) {
        this.signIn = access.signIn();
    }

    /** Throws a {@link Refusal} for a record that is nobody's. */
    Tenant of(ConsumerRecord<String, byte[]> record) {
        Optional<Tenant> named = Incoming.header(record, Header.TENANT).map(Tenant::new);
        if (named.isEmpty() && signIn) {
            throw Refusal.invalid("", "With sign-in on, a record needs the header " + Header.TENANT);
        }
        return named.orElse(Tenant.LOCAL);
    }

    /** Marks a record so that {@link #of} gives this tenant. */
    Outgoing mark(Outgoing record, Tenant tenant) {
        return record.header(Header.TENANT, tenant.id());
    }
}
