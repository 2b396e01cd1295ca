package org.heartwood.gateway.footprint.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.contracts.footprints.FootprintCalculated;
import org.heartwood.gateway.footprint.result.Assessment;
import org.heartwood.gateway.footprint.result.Footprint;
import org.heartwood.gateway.footprint.result.FootprintSummary;
import org.heartwood.gateway.footprint.result.TimeOrderedIds;
import org.heartwood.gateway.footprint.sum.Dependency;
import org.heartwood.json.Json;
import org.heartwood.json.Prewritten;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;
import org.jspecify.annotations.Nullable;

/** Footprints are added and read, and never changed. */
@ApplicationScoped
public class FootprintStore {

    private static final String INSERT = """
            changed as (
                insert into footprint (tenant, id, replaces, idempotency_key, request, summary, assessment)
                values ($1, $2, $3, $4, $5, $6, $7) on conflict do nothing
                returning tenant, id)""";

    /** The checks that it leaves behind are for {@link Staleness}. */
    private static final String INSERT_AND_WATCH = INSERT + """
            , watched as (
                insert into footprint_dependency (tenant, footprint, source, name, version, dated_from, dated_until)
                select tenant, id, used.*
                from changed, unnest($8::text[], $9::text[], $10::bigint[], $11::date[], $12::date[]) as used
                returning tenant, source, name, version, dated_from, dated_until),
            checks as (
                insert into stale_check (tenant, source, name, version, dated_from, dated_until) select * from watched)""";

    private static final String REPLACED_BY =
            "(select r.id from footprint r where r.tenant = f.tenant and r.replaces = f.id) as replaced_by";

    private static final String WHOLE = """
            select f.request, f.summary, f.assessment, %s,
                (select json_agg(json_build_object(
                            'source', s.source, 'name', s.name, 'version', s.used_version, 'newVersion', s.new_version)
                        order by s.source, s.name)::text
                 from footprint_stale s where s.tenant = f.tenant and s.footprint = f.id) as changes
            from footprint f where f.tenant = $1 and\s""".formatted(REPLACED_BY);

    private static final String IS_STALE =
            "exists (select from footprint_stale s where s.tenant = f.tenant and s.footprint = f.id)";

    private final Database database;

    FootprintStore(Database database) {
        this.database = database;
    }

    /**
     * Stores the footprint and publishes its event.
     *
     * @return false, with nothing stored, if another footprint has this key or replaces the same one
     */
    public Uni<Boolean> add(
            Tenant tenant, Prewritten<Footprint> written, List<Dependency> dependencies, @Nullable String key) {
        Footprint footprint = written.value();
        FootprintCalculated event = footprint.event();
        List<@Nullable Object> arguments = new ArrayList<>(Arrays.asList(
                tenant.id(),
                footprint.id(),
                footprint.replaces(),
                key,
                Json.text(footprint.request()),
                Json.text(event),
                Buffer.buffer(Lz4Frame.pack(written.partJson()))));
        if (dependencies.isEmpty()) {
            return database.changeAndPublish(INSERT, tenant, event, arguments.toArray());
        }
        arguments.addAll(Staleness.columns(dependencies));
        return database.changeAndPublish(INSERT_AND_WATCH, tenant, event, arguments.toArray());
    }

    public Uni<Optional<Footprint>> find(Tenant tenant, UUID id) {
        return database.first(WHOLE + "f.id = $2", FootprintStore::whole, tenant.id(), id);
    }

    public Uni<Optional<Footprint>> findByKey(Tenant tenant, String key) {
        return database.shared().first(WHOLE + "f.idempotency_key = $2", FootprintStore::whole, tenant.id(), key);
    }

    /** Newest first. */
    public Uni<List<FootprintSummary>> list(Tenant tenant, Optional<UUID> before, @Nullable Boolean stale, int limit) {
        String filter = stale == null ? "" : (stale ? " and " : " and not ") + IS_STALE;
        return database.list(
                "select f.summary, " + REPLACED_BY + ", " + IS_STALE + " as stale from footprint f"
                        + " where f.tenant = $1 and f.id < $2" + filter + " order by f.id desc limit $3",
                row -> new FootprintSummary(summary(row), row.getUUID("replaced_by"), row.getBoolean("stale")),
                tenant.id(),
                before.orElse(TimeOrderedIds.PAST_THE_NEWEST),
                limit);
    }

    private static Footprint whole(Row row) {
        FootprintCalculated summary = summary(row);
        List<Footprint.Change> changes = new ArrayList<>();
        if (row.getString("changes") != null) {
            tree(row, "changes").forEach(change -> changes.add(Json.readLenient(change, Footprint.Change.class)));
        }
        return new Footprint(
                summary.id(),
                summary.calculatedAt(),
                summary.replaces(),
                row.getUUID("replaced_by"),
                !changes.isEmpty(),
                changes,
                Json.readLenient(Lz4Frame.unpack(row.getBuffer("assessment").getBytes()), Assessment.class),
                tree(row, "request"));
    }

    private static FootprintCalculated summary(Row row) {
        return Json.readLenient(row.getString("summary"), FootprintCalculated.class);
    }

    private static JsonNode tree(Row row, String column) {
        return Json.parse(row.getString(column).getBytes(StandardCharsets.UTF_8));
    }
}
