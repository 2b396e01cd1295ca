package org.heartwood.inventory.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.ledger.Disturbance;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.Saved;
import org.heartwood.storage.Database;

/** The disturbances of stands. */
@ApplicationScoped
public class Disturbances {
    /** Each is a stratum, with a row in every year of the ledger. */
    private static final int MOST_PER_STAND = 200;

    private final Database database;

    Disturbances(Database database) {
        this.database = database;
    }

    /** A stand has few enough for one page. */
    public Uni<Page<Disturbance.Recorded>> list(Tenant tenant, String stand) {
        StandRows rows = new StandRows(database, tenant, stand);
        return rows.read().chain(rows::disturbances).map(all -> new Page<>(all, null));
    }

    /** One that is already on record is not added again. */
    public Uni<Saved<Disturbance.Recorded>> add(Tenant tenant, String stand, Disturbance disturbance) {
        return database.transaction(transaction -> {
            StandRows rows = new StandRows(transaction, tenant, stand);
            return rows.lock()
                    .chain(head -> rows.disturbances().chain(known -> {
                        if (known.size() >= MOST_PER_STAND) {
                            throw new Refusal(
                                    Refusal.Reason.CONFLICT,
                                    "A stand holds at most " + MOST_PER_STAND + " disturbances");
                        }
                        return known.stream()
                                .filter(recorded -> recorded.disturbance().equals(disturbance))
                                .findFirst()
                                .map(same -> Uni.createFrom().item(new Saved<>(same, false)))
                                .orElseGet(() ->
                                        insert(rows, disturbance).call(() -> rows.checkDisturbedLand(head.stand())));
                    }));
        });
    }

    public Uni<Void> remove(Tenant tenant, String stand, UUID id) {
        return database.transaction(transaction -> {
            StandRows rows = new StandRows(transaction, tenant, stand);
            return rows.lock()
                    .chain(head -> transaction
                            .update(
                                    "delete from disturbance where tenant = $1 and stand = $2 and id = $3",
                                    tenant.id(),
                                    stand,
                                    id)
                            .invoke(removed -> {
                                if (removed == 0) {
                                    throw Refusal.notFound("Stand " + Fault.quote(stand) + " has no disturbance " + id);
                                }
                            })
                            .chain(() -> rows.checkDisturbedLand(head.stand())));
        });
    }

    private static Uni<Saved<Disturbance.Recorded>> insert(StandRows rows, Disturbance disturbance) {
        UUID id = UUID.randomUUID();
        return rows.sql()
                .update("""
                        insert into disturbance (tenant, stand, id, occurred_on, document)
                        select $1, $2, $3, $4, $5
                        where exists (select from measurement where tenant = $1 and stand = $2 and measured_on < $4)""", rows.tenant().id(), rows.id(), id, disturbance.occurredOn(), Json.text(disturbance))
                .map(added -> {
                    if (added == 0) {
                        throw new Refusal(
                                Refusal.Reason.CONFLICT,
                                Fault.at(
                                        "occurredOn",
                                        "needs an earlier measurement of the stand, which gives the stock to regain"));
                    }
                    return new Saved<>(new Disturbance.Recorded(id, disturbance), true);
                });
    }
}
