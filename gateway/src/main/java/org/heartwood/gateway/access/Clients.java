package org.heartwood.gateway.access;

import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.access.Scope;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.storage.Database;

/** The stored clients. Of a secret, only the hash is kept. */
@ApplicationScoped
class Clients {
    private final Database database;

    Clients(Database database) {
        this.database = database;
    }

    Uni<Client> add(Tenant tenant, String name, Scope scope, String secret) {
        return database.first(
                        "insert into clients (id, tenant, name, scope, secret_hash) values ($1, $2, $3, $4, $5) returning *",
                        Clients::client,
                        UUID.randomUUID(),
                        tenant.id(),
                        name,
                        Labels.of(scope),
                        hashOf(secret))
                .map(Optional::orElseThrow);
    }

    Uni<Page<Client>> list(Tenant tenant, PageQuery page) {
        return database.list(
                        "select * from clients where tenant = $1 and id > $2 order by id limit $3",
                        Clients::client,
                        tenant.id(),
                        page.after(UUID::fromString).orElse(new UUID(0, 0)),
                        page.fetchSize())
                .map(found -> page.page(found, client -> client.id().toString()));
    }

    Uni<Client> revoke(Tenant tenant, UUID id) {
        return database.first(
                        "update clients set revoked_at = coalesce(revoked_at, now()) where tenant = $1 and id = $2 returning *",
                        Clients::client,
                        tenant.id(),
                        id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("There is no client " + id)));
    }

    /** Empty alike for an unknown client, a revoked one and a wrong secret. */
    Uni<Optional<Client>> signIn(UUID id, String secret) {
        return database.first(
                "select * from clients where id = $1 and secret_hash = $2 and revoked_at is null",
                Clients::client,
                id,
                hashOf(secret));
    }

    Uni<List<String>> revokedWithin(Duration time) {
        return database.list(
                "select id from clients where revoked_at > now() - $1::bigint * interval '1 second'",
                row -> row.getUUID("id").toString(),
                time.toSeconds());
    }

    private static Buffer hashOf(String secret) {
        return Buffer.buffer(Secrets.hash(secret));
    }

    private static Client client(Row row) {
        OffsetDateTime revoked = row.getOffsetDateTime("revoked_at");
        return new Client(
                row.getUUID("id"),
                row.getString("tenant"),
                row.getString("name"),
                Scope.valueOf(row.getString("scope").toUpperCase(Locale.ROOT)),
                row.getOffsetDateTime("created_at").toInstant(),
                revoked == null ? null : revoked.toInstant());
    }
}
