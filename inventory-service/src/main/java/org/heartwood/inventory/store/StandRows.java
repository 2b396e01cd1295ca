package org.heartwood.inventory.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;
import java.util.UUID;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.ledger.Disturbance;
import org.heartwood.inventory.ledger.DisturbedLand;
import org.heartwood.inventory.stands.Measurement;
import org.heartwood.inventory.stands.Stand;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Sql;

/** The statements on one stand that several stores share. */
record StandRows(Sql sql, Tenant tenant, String id) {
    record Head(Stand stand, long version) {}

    record StoredMeasurement(UUID id, Measurement measurement) {}

    /** Every change to a stand takes this lock first, so that versions rise in the order in which they are published. */
    Uni<Head> lock() {
        return head("for update");
    }

    Uni<Head> read() {
        return head("");
    }

    private Uni<Head> head(String locking) {
        return sql.first(
                        "select document, version from stand where tenant = $1 and id = $2 " + locking,
                        row -> new Head(document(row, Stand.class), row.getLong("version")),
                        tenant.id(),
                        id)
                .map(head -> head.orElseThrow(() -> unknown(id)));
    }

    /** Oldest version first. */
    Uni<List<StoredMeasurement>> measurements() {
        return sql.list(
                "select id, document from measurement where tenant = $1 and stand = $2 order by version",
                row -> new StoredMeasurement(row.getUUID("id"), document(row, Measurement.class)),
                tenant.id(),
                id);
    }

    /** In date order. */
    Uni<List<Disturbance.Recorded>> disturbances() {
        return sql.list(
                "select id, document from disturbance where tenant = $1 and stand = $2 order by occurred_on, position",
                row -> new Disturbance.Recorded(row.getUUID("id"), document(row, Disturbance.class)),
                tenant.id(),
                id);
    }

    Uni<Void> checkDisturbedLand(Stand stand) {
        return disturbances()
                .invoke(all -> DisturbedLand.check(stand.area(), all))
                .replaceWithVoid();
    }

    static <T> T document(Row row, Class<T> type) {
        return Json.readLenient(row.getString("document"), type);
    }

    static Refusal unknown(String id) {
        return Refusal.notFound("There is no stand " + Fault.quote(id));
    }
}
