package org.heartwood.hwp.tickets.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.hwp.tickets.Entry;
import org.heartwood.hwp.tickets.Outcome;
import org.heartwood.hwp.tickets.TicketId;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;

/** Enters tickets in the ledger, and reads them back. */
@ApplicationScoped
public class TicketStore {
    private static final String REVISIONS = """
            select t.*, revision < (select max(revision) from ticket_revision
                                    where tenant = t.tenant and mill = t.mill and number = t.number) as superseded
            from ticket_revision t where tenant = $1 and
            """;

    private static final String OF_TICKET =
            REVISIONS + "mill = $2 and number = $3 and revision <= $4 order by revision desc limit $5";

    private static final String LIVE_IN_STAND = "select * from (" + REVISIONS
            + "stand = $2 and position > $3) r where not superseded order by position limit $4";

    private final Database database;

    TicketStore(Database database) {
        this.database = database;
    }

    /** A stored revision. {@code position} rises in the order in which a tenant's revisions were entered. */
    public record Stored(Entry entry, long position, Instant receivedAt, int settingsVersion, boolean superseded) {}

    /** Gives an outcome for each record, and lists the refused ones, in one transaction. Safe to do twice. */
    public Uni<List<Outcome>> post(Tenant tenant, List<Arrival> arrivals) {
        List<Reading> readings = arrivals.stream().map(Arrival::reading).toList();
        return database.transaction(transaction -> Ledger.open(transaction, tenant)
                .chain(ledger -> ledger.post(readings))
                .call(outcomes -> RefusedStore.add(transaction, tenant, arrivals, outcomes)));
    }

    /** Those of the revisions that the ledger has. */
    public Uni<Set<Entry.Key>> existing(Tenant tenant, Collection<Entry.Key> keys) {
        return EntryRows.exactly(database, tenant, keys)
                .map(entries -> entries.stream().map(Entry::key).collect(Collectors.toSet()));
    }

    /** From revision {@code highest} down. */
    public Uni<List<Stored>> history(Tenant tenant, TicketId id, int highest, int limit) {
        return database.list(OF_TICKET, TicketStore::stored, tenant.id(), id.mill(), id.number(), highest, limit);
    }

    /** The tickets that make up a stand's current totals. */
    public Uni<List<Stored>> live(Tenant tenant, String stand, long afterPosition, int limit) {
        return database.list(LIVE_IN_STAND, TicketStore::stored, tenant.id(), stand, afterPosition, limit);
    }

    private static Stored stored(Row row) {
        return new Stored(
                EntryRows.entry(row),
                row.getLong("position"),
                row.getOffsetDateTime("received_at").toInstant(),
                row.getInteger("settings_version"),
                row.getBoolean("superseded"));
    }
}
