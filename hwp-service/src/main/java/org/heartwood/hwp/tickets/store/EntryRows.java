package org.heartwood.hwp.tickets.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.heartwood.hwp.tickets.Basis;
import org.heartwood.hwp.tickets.Entry;
import org.heartwood.hwp.tickets.Load;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.hwp.tickets.TicketId;
import org.heartwood.input.Labels;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Sql;
import org.heartwood.timber.RoundwoodProduct;

/** The table of ticket revisions, a batch to a statement. */
final class EntryRows {
    private static final String HIGHEST = """
            select t.* from unnest($2::text[], $3::text[]) as wanted (mill, number),
            lateral (select * from ticket_revision where tenant = $1 and mill = wanted.mill and number = wanted.number
                     order by revision desc limit 1) t""";

    private static final String EXACTLY = """
            select t.* from unnest($2::text[], $3::text[], $4::integer[]) as wanted (mill, number, revision),
            lateral (select * from ticket_revision where tenant = $1 and mill = wanted.mill and number = wanted.number
                     and revision = wanted.revision limit 1) t""";

    private static final String ADD = """
            insert into ticket_revision (tenant, settings_version, mill, number, revision, ticket,
                                         stand, year, product, green_mg, carbon_mg, bases)
            select $1, $2, * from unnest($3::text[], $4::text[], $5::integer[], $6::text[],
                                         $7::text[], $8::integer[], $9::text[], $10::bigint[], $11::bigint[], $12::integer[])""";

    private EntryRows() {}

    static Uni<List<Entry>> highest(Sql sql, Tenant tenant, Collection<TicketId> ids) {
        return sql.list(
                HIGHEST,
                EntryRows::entry,
                tenant.id(),
                ids.stream().map(TicketId::mill).toArray(String[]::new),
                ids.stream().map(TicketId::number).toArray(String[]::new));
    }

    static Uni<List<Entry>> exactly(Sql sql, Tenant tenant, Collection<Entry.Key> keys) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return sql.list(
                EXACTLY,
                EntryRows::entry,
                tenant.id(),
                keys.stream().map(key -> key.id().mill()).toArray(String[]::new),
                keys.stream().map(key -> key.id().number()).toArray(String[]::new),
                keys.stream().map(Entry.Key::revision).toArray(Integer[]::new));
    }

    static Uni<Integer> add(Sql sql, Tenant tenant, int settingsVersion, List<Entry> entries) {
        return sql.update(
                ADD,
                tenant.id(),
                settingsVersion,
                entries.stream().map(entry -> entry.id().mill()).toArray(String[]::new),
                entries.stream().map(entry -> entry.id().number()).toArray(String[]::new),
                entries.stream().map(Entry::revision).toArray(Integer[]::new),
                entries.stream().map(entry -> Json.text(entry.ticket())).toArray(String[]::new),
                ofLoads(entries, Load::stand, String[]::new),
                ofLoads(entries, Load::year, Integer[]::new),
                ofLoads(entries, load -> Labels.of(load.product()), String[]::new),
                ofLoads(entries, Load::greenMilligrams, Long[]::new),
                ofLoads(entries, Load::carbonMilligrams, Long[]::new),
                ofLoads(entries, EntryRows::bits, Integer[]::new));
    }

    static Entry entry(Row row) {
        return new Entry(
                new TicketId(row.getString("mill"), row.getString("number")),
                Json.readLenient(row.getString("ticket"), ScaleTicket.class),
                row.getString("stand") == null ? null : load(row));
    }

    private static Load load(Row row) {
        int bits = row.getInteger("bases");
        Set<Basis> bases = EnumSet.allOf(Basis.class);
        bases.removeIf(basis -> (bits & basis.bit()) == 0);
        return new Load(
                row.getString("stand"),
                row.getInteger("year"),
                Labels.find(RoundwoodProduct.class, row.getString("product")).orElseThrow(),
                row.getLong("green_mg"),
                row.getLong("carbon_mg"),
                bases);
    }

    private static int bits(Load load) {
        int bits = 0;
        for (Basis basis : load.bases()) {
            bits |= basis.bit();
        }
        return bits;
    }

    /** A column that is null for a void. */
    private static <T> T[] ofLoads(List<Entry> entries, Function<Load, T> field, IntFunction<T[]> array) {
        return entries.stream()
                .map(entry -> entry.load() == null ? null : field.apply(entry.load()))
                .toArray(array);
    }
}
