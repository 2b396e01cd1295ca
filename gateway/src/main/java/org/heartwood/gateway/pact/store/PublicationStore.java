package org.heartwood.gateway.pact.store;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.gateway.footprint.result.TimeOrderedIds;
import org.heartwood.gateway.pact.model.Criteria;
import org.heartwood.gateway.pact.model.Geography;
import org.heartwood.gateway.pact.model.ProductFootprint;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Sql;
import org.jspecify.annotations.Nullable;

/** One tenant's published footprints. */
public record PublicationStore(Sql sql, Tenant tenant) {
    private static final String DEPRECATE_LINE = """
            with recursive line (id) as (
                select $2::uuid
                union select f.replaces from footprint f join line using (id) where f.tenant = $1)
            update pact_footprint set status = 'deprecated'
            where tenant = $1 and status = 'active' and footprint in (select id from line)
            returning id""";

    private static final String ADD = """
            insert into pact_footprint (tenant, id, footprint, preceding, created, content,
                product_ids, company_ids, classifications, geographies, valid_from, valid_until)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12)
            returning *""";

    public Uni<Optional<ProductFootprint>> find(UUID id) {
        return sql.first(
                "select * from pact_footprint where tenant = $1 and id = $2", PublicationStore::read, tenant.id(), id);
    }

    /** The active publication of a footprint, if it has just this content. */
    public Uni<Optional<ProductFootprint>> findSame(UUID footprint, ProductFootprint.Content content) {
        return sql.first(
                "select * from pact_footprint where tenant = $1 and footprint = $2 and status = 'active' and content = $3",
                PublicationStore::read,
                tenant.id(),
                footprint,
                Json.text(content));
    }

    /** Oldest first. */
    public Uni<List<ProductFootprint>> list(Criteria criteria, Optional<UUID> after, int limit) {
        Where where = new Where();
        where.and("tenant = ?", tenant.id());
        where.and("id > ?", after.orElse(null));
        where.anyOf("product_ids && ?", criteria.productId());
        where.anyOf("company_ids && ?", criteria.companyId());
        where.anyOf("classifications && ?", criteria.classification());
        where.anyOf("geographies && ?", criteria.geography());
        where.anyOf("status = any (?)", criteria.status());
        where.time("? between valid_from and valid_until", criteria.validOn());
        where.time("valid_from > ?", criteria.validAfter());
        where.time("valid_until < ?", criteria.validBefore());
        String statement = "select * from pact_footprint where " + String.join(" and ", where.conditions)
                + " order by id limit " + where.argument(limit);
        return sql.list(statement, PublicationStore::read, where.arguments.toArray());
    }

    /** Adds a publication, which succeeds the active ones of this footprint and of all that it replaces. */
    public Uni<ProductFootprint> add(UUID footprint, ProductFootprint.Content content) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Geography geography = content.pcf().geography();
        return sql.list(DEPRECATE_LINE, row -> row.getUUID("id"), tenant.id(), footprint)
                .chain(preceding -> sql.first(
                        ADD,
                        PublicationStore::read,
                        tenant.id(),
                        TimeOrderedIds.at(now),
                        footprint,
                        preceding.toArray(UUID[]::new),
                        now.atOffset(ZoneOffset.UTC),
                        Json.text(content),
                        folded(content.productIds()),
                        folded(content.companyIds()),
                        folded(Objects.requireNonNullElse(content.productClassifications(), List.of())),
                        folded(geography == null ? List.of() : geography.names()),
                        content.validityPeriodStart().atOffset(ZoneOffset.UTC),
                        content.validityPeriodEnd().atOffset(ZoneOffset.UTC)))
                .map(Optional::orElseThrow);
    }

    /** Whether it was active. */
    public Uni<Boolean> deprecate(UUID id) {
        return sql.update(
                        "update pact_footprint set status = 'deprecated' where tenant = $1 and id = $2 and status = 'active'",
                        tenant.id(),
                        id)
                .map(changed -> changed > 0);
    }

    private static ProductFootprint read(Row row) {
        List<UUID> preceding = List.of(row.getArrayOfUUIDs("preceding"));
        return new ProductFootprint(
                row.getUUID("id"),
                preceding.isEmpty() ? null : preceding,
                row.getOffsetDateTime("created").toInstant(),
                ProductFootprint.Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
                Json.readLenient(row.getString("content"), ProductFootprint.Content.class));
    }

    private static String[] folded(List<String> values) {
        return values.stream().map(value -> value.toLowerCase(Locale.ROOT)).toArray(String[]::new);
    }

    /** Only the criteria that were given enter the statement, so that PostgreSQL can use their indexes. */
    private static final class Where {
        private final List<String> conditions = new ArrayList<>();
        private final List<Object> arguments = new ArrayList<>();

        String argument(Object value) {
            arguments.add(value);
            return "$" + arguments.size();
        }

        void and(String condition, @Nullable Object value) {
            if (value != null) {
                conditions.add(condition.replace("?", argument(value)));
            }
        }

        void anyOf(String condition, @Nullable List<String> values) {
            and(condition, values == null || values.isEmpty() ? null : folded(values));
        }

        void time(String condition, @Nullable Instant time) {
            and(condition, time == null ? null : time.atOffset(ZoneOffset.UTC));
        }
    }
}
