package org.heartwood.gateway.pact.store;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import org.heartwood.gateway.pact.model.Partner;
import org.heartwood.json.Json;
import org.heartwood.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Leases due callbacks to gateways. Waits double from 2 s to an hour, and end after PACT's 72 hours. */
public record CallbackQueue(Sql sql) {
    private static final String LEASE = """
            update pact_callback c set due_at = now() + interval '30 seconds', attempts = attempts + 1
            from pact_partner p
            where (p.tenant, p.id) = (c.tenant, c.partner) and (c.tenant, c.id) in (
                select tenant, id from pact_callback where state = 'waiting' and due_at <= now()
                order by due_at limit $1 for update skip locked)
            returning c.tenant, c.id, c.event, p.settings, p.secret""";

    private static final String SETTLE = """
            update pact_callback set
                last_error = $3,
                due_at = now() + least(3600, 2 ^ least(attempts, 12)) * interval '1 second',
                event = case when $3::text is null then '' else event end,
                state = case when $3::text is null then 'delivered'
                             when created_at < now() - interval '72 hours' then 'abandoned'
                             else 'waiting' end
            where tenant = $1 and id = $2 and state = 'waiting'""";

    public record Due(String tenant, UUID id, String event, Partner partner, String secret) {
        @Override
        public String toString() {
            return "callback " + id;
        }
    }

    public Uni<List<Due>> lease(int limit) {
        return sql.list(
                LEASE,
                row -> new Due(
                        row.getString("tenant"),
                        row.getUUID("id"),
                        row.getString("event"),
                        Json.readLenient(row.getString("settings"), Partner.class),
                        row.getString("secret")),
                limit);
    }

    /** With no error, it was delivered. */
    public Uni<Integer> settle(Due callback, @Nullable String error) {
        return sql.update(SETTLE, callback.tenant(), callback.id(), error);
    }
}
