package org.heartwood.factors.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heartwood.factors.clearing.Driver;
import org.heartwood.factors.lookup.DriverVersion;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.storage.Database;
import org.heartwood.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Reads drivers. */
@ApplicationScoped
public class Drivers {
    /** Each change to a stratum publishes a factor for every driver, so their number is bounded. */
    static final int MOST = 1_000;

    static final String COLUMNS = "id, version, recorded_at, document";

    private static final String OF_ONE = "select " + COLUMNS + " from driver where tenant = $1 and id = $2 ";

    private final Database database;

    Drivers(Database database) {
        this.database = database;
    }

    public Uni<DriverVersion> get(Tenant tenant, String id, @Nullable Long version) {
        return find(tenant, id, version)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("There is no "
                        + (version == null ? "" : "version " + version + " of ") + "driver " + Fault.quote(id))));
    }

    /** That version, or else the current one. */
    public Uni<Optional<DriverVersion>> find(Tenant tenant, String id, @Nullable Long version) {
        return find(database.shared(), tenant, id, version);
    }

    public Uni<Page<DriverVersion>> list(Tenant tenant, PageQuery page) {
        return after(database, tenant, page.after(Function.identity()).orElse(""), page.fetchSize())
                .map(found -> page.page(found, DriverVersion::id));
    }

    public Uni<Page<DriverVersion>> versions(Tenant tenant, String id, PageQuery page) {
        long after = page.after(Long::parseLong).orElse(0L);
        return get(tenant, id, null)
                .chain(() -> database.list(
                        OF_ONE + "and version > $3 order by version limit $4",
                        Drivers::read,
                        tenant.id(),
                        id,
                        after,
                        page.fetchSize()))
                .map(found -> page.page(found, each -> Long.toString(each.version())));
    }

    public Uni<List<DriverVersion>> all(Tenant tenant) {
        return all(database, tenant);
    }

    static Uni<List<DriverVersion>> all(Sql sql, Tenant tenant) {
        return after(sql, tenant, "", MOST);
    }

    static Uni<Optional<DriverVersion>> find(Sql sql, Tenant tenant, String id, @Nullable Long version) {
        return sql.first(
                OF_ONE + "and ($3::bigint is null or version = $3) order by version desc limit 1",
                Drivers::read,
                tenant.id(),
                id,
                version);
    }

    static DriverVersion read(Row row) {
        return new DriverVersion(
                row.getString("id"),
                row.getLong("version"),
                row.getOffsetDateTime("recorded_at").toInstant(),
                Json.readLenient(row.getString("document"), Driver.class));
    }

    private static Uni<List<DriverVersion>> after(Sql sql, Tenant tenant, String id, int limit) {
        return sql.list(
                "select distinct on (id) " + COLUMNS
                        + " from driver where tenant = $1 and id > $2 order by id, version desc limit $3",
                Drivers::read,
                tenant.id(),
                id,
                limit);
    }
}
