package org.heartwood.hwp.tickets.kafka;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.heartwood.contracts.Topic;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;

/** Puts tickets on the topic, as any other producer would. */
@ApplicationScoped
public class TicketProducer {
    private final Publisher publisher;
    private final TicketTenants tenants;

    TicketProducer(Publisher publisher, TicketTenants tenants) {
        this.publisher = publisher;
        this.tenants = tenants;
    }

    /** Completes once Kafka has them all. The key keeps a mill's tickets in order, so the first of two rivals wins. */
    public Uni<Void> send(Tenant tenant, List<ScaleTicket> tickets) {
        return publisher.sendAll(tickets.stream()
                .map(ticket ->
                        new Outgoing(Topic.SCALE_TICKETS, tenant.key(ticket.id().mill()), Json.write(ticket)))
                .map(record -> tenants.mark(record, tenant))
                .toList());
    }
}
