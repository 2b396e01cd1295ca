package org.heartwood.hwp.tickets.store;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.hwp.tickets.Entry;
import org.heartwood.hwp.tickets.Outcome;
import org.heartwood.hwp.tickets.Posting;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.hwp.tickets.TicketId;
import org.heartwood.hwp.tickets.Valuer;
import org.heartwood.hwp.tickets.store.SettingsStore.SavedSettings;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Transaction;

/** One tenant's ledger, within a transaction that holds its lock. Tickets, totals and events commit together. */
final class Ledger {
    private final Transaction transaction;
    private final Tenant tenant;
    private final SavedSettings settings;

    private Ledger(Transaction transaction, Tenant tenant, SavedSettings settings) {
        this.transaction = transaction;
        this.tenant = tenant;
        this.settings = settings;
    }

    static Uni<Ledger> open(Transaction transaction, Tenant tenant) {
        return LedgerLock.take(transaction, tenant)
                .chain(() -> SettingsStore.current(transaction, tenant))
                .map(settings -> new Ledger(transaction, tenant, settings));
    }

    /** Gives an outcome for each record, in order. */
    Uni<List<Outcome>> post(List<Reading> readings) {
        List<ScaleTicket> tickets =
                readings.stream().map(Reading::ticket).filter(Objects::nonNull).toList();
        return stored(tickets)
                .chain(stored -> HarvestStore.current(transaction, tenant, stands(tickets, stored))
                        .map(harvests -> new Posting(new Valuer(settings.settings()), stored, harvests)))
                .chain(posting -> {
                    List<Outcome> outcomes = readings.stream()
                            .map(reading -> reading.postTo(posting))
                            .toList();
                    return save(posting).replaceWith(outcomes);
                });
    }

    private Uni<List<Entry>> stored(List<ScaleTicket> tickets) {
        List<Entry.Key> keys = tickets.stream().map(Entry.Key::of).toList();
        List<TicketId> ids =
                keys.stream().map(Entry.Key::id).distinct().sorted().toList();
        return EntryRows.highest(transaction, tenant, ids).chain(highest -> {
            Map<TicketId, Integer> revisions = new HashMap<>();
            highest.forEach(entry -> revisions.put(entry.id(), entry.revision()));
            Set<Entry.Key> late = keys.stream()
                    .filter(key -> key.revision() < revisions.getOrDefault(key.id(), 0))
                    .collect(Collectors.toSet());
            return EntryRows.exactly(transaction, tenant, late)
                    .map(earlier ->
                            Stream.concat(highest.stream(), earlier.stream()).toList());
        });
    }

    private static Set<String> stands(List<ScaleTicket> tickets, List<Entry> stored) {
        List<ScaleTicket> all = new ArrayList<>(tickets);
        stored.forEach(entry -> all.add(entry.ticket()));
        Set<String> stands = new HashSet<>();
        all.stream().map(ScaleTicket::stand).filter(Objects::nonNull).forEach(stands::add);
        return stands;
    }

    private Uni<Void> save(Posting posting) {
        List<Entry> added = posting.added();
        return added.isEmpty()
                ? Uni.createFrom().voidItem()
                : EntryRows.add(transaction, tenant, settings.version(), added)
                        .chain(() -> HarvestStore.publish(transaction, tenant, posting.changed(Instant.now())));
    }
}
