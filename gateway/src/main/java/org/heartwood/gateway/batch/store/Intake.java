package org.heartwood.gateway.batch.store;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.explain.Assumption;
import org.heartwood.gateway.batch.catalogue.Catalogue;
import org.heartwood.gateway.batch.catalogue.CatalogueProduct;
import org.heartwood.gateway.batch.catalogue.Entry;
import org.heartwood.gateway.batch.result.Batch;
import org.heartwood.gateway.footprint.result.TimeOrderedIds;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;
import org.heartwood.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Takes one catalogue into the database, a chunk at a time, and there gathers each product's rows. The batch stays
 * invisible until it is whole. Every method blocks.
 */
public final class Intake implements AutoCloseable {
    private static final int MAX_PRODUCTS = 100_000;
    private static final int MAX_ROWS = 1_000_000;
    private static final int MAX_RUNNING = 10;
    private static final int CHUNK_CHARACTERS = 500_000;

    /** One row past the limit is kept, so that the product is refused rather than cut short. */
    private static final String ADD = """
            with added as (
                insert into batch_item as item (tenant, batch, first_row, product, entries)
                select $1, $2, min(row), product, array_agg(entry order by row)
                from unnest($3::bigint[], $4::text[], $5::text[]) as e (row, product, entry) group by product
                on conflict (tenant, batch, product) do update set entries = item.entries || excluded.entries
                where cardinality(item.entries) <= %d
                returning first_row)
            select count(*)::int from added where first_row >= ($3::bigint[])[1]""".formatted(CatalogueProduct.MAX_ROWS);

    private final Database database;
    private final Tenant tenant;
    private final UUID id = TimeOrderedIds.at(Instant.now());
    private final List<Entry> chunk = new ArrayList<>();
    private final List<String> chunkJson = new ArrayList<>();
    private int chunkCharacters;
    private int rows;
    private int products;

    public Intake(Database database, Tenant tenant, Catalogue.Layout layout) {
        this.database = database;
        this.tenant = tenant;
        await(database.update(
                "insert into batch (tenant, id, layout) values ($1, $2, $3)", tenant.id(), id, Labels.of(layout)));
    }

    public void add(Entry entry) {
        if (++rows > MAX_ROWS) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The file has more than the limit of " + MAX_ROWS + " rows");
        }
        String json = Json.text(entry);
        chunk.add(entry);
        chunkJson.add(json);
        chunkCharacters += json.length();
        if (chunkCharacters >= CHUNK_CHARACTERS) {
            flush();
        }
    }

    /** Starts the batch; or, if the key has been used for the same file, gives that batch instead. */
    public Batch accept(List<Assumption> assumptions, @Nullable String key, String digest) {
        flush();
        if (products == 0) {
            throw Refusal.invalid(Fault.of("The file holds no product"));
        }
        return await(database.transaction(sql -> sql.update(
                        "select pg_advisory_xact_lock(hashtext('batch/' || $1))", tenant.id())
                .chain(() -> earlier(sql, key, digest))
                .chain(earlier -> earlier.isPresent()
                        ? Uni.createFrom().item(earlier.get())
                        : start(sql, assumptions, key, digest))));
    }

    /** Drops what was taken in, unless it was accepted. */
    @Override
    public void close() {
        await(database.update(
                "delete from batch where tenant = $1 and id = $2 and status = 'receiving'", tenant.id(), id));
    }

    private Uni<Optional<Batch>> earlier(Sql sql, @Nullable String key, String digest) {
        return sql.first(
                "select * from batch where tenant = $1 and idempotency_key = $2",
                row -> {
                    if (!digest.equals(row.getString("digest"))) {
                        throw new Refusal(
                                Refusal.Reason.UNKNOWN_REFERENCE,
                                "This Idempotency-Key was used for another file, which gave batch "
                                        + row.getUUID("id"));
                    }
                    return BatchStore.batch(row);
                },
                tenant.id(),
                key);
    }

    private Uni<Batch> start(Sql sql, List<Assumption> assumptions, @Nullable String key, String digest) {
        return sql.first(
                        """
                        update batch set status = 'running', products = $3, assumptions = $4, idempotency_key = $5, digest = $6
                        where tenant = $1 and id = $2 and (select count(*) from batch where tenant = $1 and status = 'running') < $7
                        returning *""",
                        BatchStore::batch,
                        tenant.id(),
                        id,
                        products,
                        Json.text(assumptions),
                        key,
                        digest,
                        MAX_RUNNING)
                .map(started -> started.orElseThrow(() -> new Refusal(
                        Refusal.Reason.OVERLOADED,
                        MAX_RUNNING + " batches are running already; wait for one, or cancel it")));
    }

    private void flush() {
        if (chunk.isEmpty()) {
            return;
        }
        products += await(database.first(
                        ADD,
                        row -> row.getInteger(0),
                        tenant.id(),
                        id,
                        chunk.stream().map(Entry::row).toArray(Long[]::new),
                        chunk.stream().map(Entry::key).toArray(String[]::new),
                        chunkJson.toArray(String[]::new)))
                .orElseThrow();
        chunk.clear();
        chunkJson.clear();
        chunkCharacters = 0;
        if (products > MAX_PRODUCTS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE, "The file has more than the limit of " + MAX_PRODUCTS + " products");
        }
    }

    private static <T> T await(Uni<T> work) {
        return work.await().indefinitely();
    }
}
