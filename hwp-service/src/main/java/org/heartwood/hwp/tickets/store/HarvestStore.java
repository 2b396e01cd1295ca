package org.heartwood.hwp.tickets.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.heartwood.hwp.tickets.Harvest;
import org.heartwood.hwp.tickets.Totals;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;
import org.heartwood.storage.Sql;
import org.heartwood.storage.Transaction;
import org.jspecify.annotations.Nullable;

/** Every published version of each stand's totals. */
@ApplicationScoped
public class HarvestStore {
    private static final String CURRENT = """
            select h.* from unnest($2::text[]) as wanted (stand),
            lateral (select * from harvest where tenant = $1 and stand = wanted.stand order by version desc limit 1) h""";

    private static final String STANDS = """
            select h.*
            from (select stand from harvest where tenant = $1 and version = 1 and stand > $2 order by stand limit $3) s,
            lateral (select * from harvest where tenant = $1 and stand = s.stand order by version desc limit 1) h
            order by h.stand""";

    private static final String NEWEST_FROM =
            "select * from harvest where tenant = $1 and stand = $2 and version <= $3 order by version desc limit ";

    private static final String ADD = """
            insert into harvest (tenant, stand, version, totalled_at, totals)
            select $1, * from unnest($2::text[], $3::bigint[], $4::timestamptz[], $5::text[])""";

    private final Database database;

    HarvestStore(Database database) {
        this.database = database;
    }

    /** That version, or the current one if none is named. Empty for a stand that never had a ticket. */
    public Uni<Optional<Harvest>> find(Tenant tenant, String stand, @Nullable Long version) {
        long newest = version == null ? Long.MAX_VALUE : version;
        return database.shared()
                .first(NEWEST_FROM + "1", HarvestStore::harvest, tenant.id(), stand, newest)
                .map(found -> found.filter(harvest -> version == null || harvest.version() == version));
    }

    /** As {@link #find}, but refuses with 404. */
    public Uni<Harvest> get(Tenant tenant, String stand, @Nullable Long version) {
        String missing = version == null ? "no scale tickets" : "no harvest of version " + version;
        return find(tenant, stand, version)
                .map(found ->
                        found.orElseThrow(() -> Refusal.notFound("Stand " + Fault.quote(stand) + " has " + missing)));
    }

    /** The current version of each stand, by name. */
    public Uni<List<Harvest>> stands(Tenant tenant, String after, int limit) {
        return database.list(STANDS, HarvestStore::harvest, tenant.id(), after, limit);
    }

    /** From {@code newest} back. */
    public Uni<List<Harvest>> versions(Tenant tenant, String stand, long newest, int limit) {
        return database.list(NEWEST_FROM + "$4", HarvestStore::harvest, tenant.id(), stand, newest, limit);
    }

    static Uni<List<Harvest>> current(Sql sql, Tenant tenant, Collection<String> stands) {
        return sql.list(CURRENT, HarvestStore::harvest, tenant.id(), stands.toArray(String[]::new));
    }

    static Uni<Void> publish(Transaction transaction, Tenant tenant, List<Harvest> harvests) {
        return transaction
                .update(
                        ADD,
                        tenant.id(),
                        harvests.stream().map(Harvest::stand).toArray(String[]::new),
                        harvests.stream().map(Harvest::version).toArray(Long[]::new),
                        harvests.stream()
                                .map(harvest -> harvest.totalledAt().atOffset(ZoneOffset.UTC))
                                .toArray(OffsetDateTime[]::new),
                        harvests.stream()
                                .map(harvest -> Json.text(harvest.totals()))
                                .toArray(String[]::new))
                .chain(() -> transaction.publish(
                        tenant, harvests.stream().map(Harvest::event).toList()));
    }

    private static Harvest harvest(Row row) {
        return new Harvest(
                row.getString("stand"),
                row.getLong("version"),
                row.getOffsetDateTime("totalled_at").toInstant(),
                Json.readLenient(row.getString("totals"), Totals.class));
    }
}
