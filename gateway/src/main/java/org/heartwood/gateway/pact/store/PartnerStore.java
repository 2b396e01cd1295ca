package org.heartwood.gateway.pact.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import org.heartwood.gateway.pact.model.Partner;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Sql;

/** One tenant's partners. A secret goes in, and comes out only to {@link CallbackQueue}. */
public record PartnerStore(Sql sql, Tenant tenant) {
    private static final int MAX_PARTNERS = 500;

    private static final String PUT = """
            insert into pact_partner (tenant, id, system, settings, secret)
            select $1, $2, $3, $4, $5
            where (select count(*) from pact_partner where tenant = $1 and id <> $2) < $6
            on conflict (tenant, id) do update
            set system = excluded.system, settings = excluded.settings, secret = excluded.secret""";

    public record Registered(String id, @Inline Partner partner) {}

    public Uni<Registered> put(String id, Partner partner, String secret) {
        return sql.update(PUT, tenant.id(), id, Partner.system(partner.url()), Json.text(partner), secret, MAX_PARTNERS)
                .map(stored -> {
                    if (stored == 0) {
                        throw new Refusal(Refusal.Reason.TOO_LARGE, "A tenant may have " + MAX_PARTNERS + " partners");
                    }
                    return new Registered(id, partner);
                });
    }

    public Uni<List<Registered>> list(String after, int limit) {
        return sql.list(
                "select * from pact_partner where tenant = $1 and id > $2 order by id limit $3",
                PartnerStore::read,
                tenant.id(),
                after,
                limit);
    }

    public Uni<List<Registered>> all() {
        return list("", Integer.MAX_VALUE);
    }

    /** The partner that an event's source names. */
    public Uni<Optional<Registered>> findBySource(String source) {
        return sql.first(
                "select * from pact_partner where tenant = $1 and system = $2 order by id limit 1",
                PartnerStore::read,
                tenant.id(),
                Partner.system(source));
    }

    /** Its callbacks go with it. Says whether there was one. */
    public Uni<Boolean> remove(String id) {
        return sql.update("delete from pact_partner where tenant = $1 and id = $2", tenant.id(), id)
                .map(gone -> gone > 0);
    }

    private static Registered read(Row row) {
        return new Registered(row.getString("id"), Json.readLenient(row.getString("settings"), Partner.class));
    }
}
