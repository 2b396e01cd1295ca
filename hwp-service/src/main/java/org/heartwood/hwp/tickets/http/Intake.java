package org.heartwood.hwp.tickets.http;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.heartwood.hwp.tickets.Valuer;
import org.heartwood.hwp.tickets.files.TicketSource;
import org.heartwood.hwp.tickets.kafka.TicketProducer;
import org.heartwood.hwp.tickets.store.SettingsStore;
import org.heartwood.hwp.tickets.store.TicketStore;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;

/** Takes a body of tickets to the topic. It blocks, and sends nothing until the whole body has been read. */
@ApplicationScoped
class Intake {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final SettingsStore settings;
    private final TicketStore tickets;
    private final TicketProducer producer;

    Intake(SettingsStore settings, TicketStore tickets, TicketProducer producer) {
        this.settings = settings;
        this.tickets = tickets;
        this.producer = producer;
    }

    Receipt take(Tenant tenant, TicketSource body) throws IOException {
        Valuer valuer = unlessAway(settings.get(tenant, null))
                .map(saved -> new Valuer(saved.settings()))
                .orElse(null);
        try (Spool spool = new Spool()) {
            Screening screening = new Screening(
                    valuer, keys -> unlessAway(tickets.existing(tenant, keys)).orElse(keys), spool::add);
            TicketSource.Notes notes = body.read(screening::take);
            List<Receipt.RefusedRow> refused = screening.finish();
            if (spool.count() == 0 && !refused.isEmpty()) {
                throw new Refusal(Refusal.Reason.INVALID, Screening.faults(refused));
            }
            spool.drain(chunk -> producer.send(tenant, chunk).await().indefinitely());
            return new Receipt(spool.count(), refused, notes);
        }
    }

    /** The database only serves to tell the sender of a fault sooner. While it is away, the ledger tells later. */
    private static <T> Optional<T> unlessAway(Uni<T> answer) {
        return answer.map(Optional::of)
                .ifNoItem()
                .after(PATIENCE)
                .recoverWithItem(Optional.empty())
                .onFailure(Refusal.class)
                .recoverWithItem(Optional.empty())
                .await()
                .indefinitely();
    }
}
