package org.heartwood.gateway.pact.store;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.gateway.footprint.result.TimeOrderedIds;
import org.heartwood.gateway.pact.model.Callback;
import org.heartwood.gateway.pact.model.PactEvent;
import org.heartwood.input.Labels;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Sql;

/** The events that one tenant has had from partners, and those that it has for them. Lists are newest first. */
public record EventStore(Sql sql, Tenant tenant) {

    /** The {@code client} is the one whose token came with the event. */
    public record Received(UUID id, String client, PactEvent event) {}

    /** False if this client has sent the event before. */
    public Uni<Boolean> receive(String client, PactEvent event) {
        return sql.update(
                        """
                        insert into pact_received (tenant, id, client, source, event_id, event)
                        values ($1, $2, $3, $4, $5, $6) on conflict do nothing""",
                        tenant.id(),
                        TimeOrderedIds.at(Instant.now()),
                        client,
                        event.source(),
                        event.id(),
                        Json.text(event))
                .map(added -> added > 0);
    }

    public Uni<List<Received>> received(Optional<UUID> before, int limit) {
        return sql.list(
                "select * from pact_received where tenant = $1 and id < $2 order by id desc limit $3",
                row -> new Received(
                        row.getUUID("id"),
                        row.getString("client"),
                        Json.readLenient(row.getString("event"), PactEvent.class)),
                tenant.id(),
                before.orElse(TimeOrderedIds.PAST_THE_NEWEST),
                limit);
    }

    public Uni<Void> send(String partner, PactEvent event) {
        return sql.update(
                        "insert into pact_callback (tenant, id, partner, type, event) values ($1, $2, $3, $4, $5)",
                        tenant.id(),
                        TimeOrderedIds.at(Instant.now()),
                        partner,
                        event.type().label(),
                        Json.text(event))
                .replaceWithVoid();
    }

    public Uni<List<Callback>> callbacks(Optional<UUID> before, int limit) {
        return sql.list(
                """
                select id, partner, type, created_at, state, attempts, last_error from pact_callback
                where tenant = $1 and id < $2 order by id desc limit $3""",
                row -> new Callback(
                        row.getUUID("id"),
                        row.getString("partner"),
                        Labels.find(PactEvent.Type.class, row.getString("type")).orElseThrow(),
                        row.getOffsetDateTime("created_at").toInstant(),
                        Labels.find(Callback.State.class, row.getString("state"))
                                .orElseThrow(),
                        row.getInteger("attempts"),
                        row.getString("last_error")),
                tenant.id(),
                before.orElse(TimeOrderedIds.PAST_THE_NEWEST),
                limit);
    }
}
