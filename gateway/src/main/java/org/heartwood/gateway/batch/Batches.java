package org.heartwood.gateway.batch;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.UUID;
import org.heartwood.gateway.batch.catalogue.Catalogue;
import org.heartwood.gateway.batch.result.Batch;
import org.heartwood.gateway.batch.result.Outcome;
import org.heartwood.gateway.batch.store.BatchStore;
import org.heartwood.gateway.batch.store.Intake;
import org.heartwood.gateway.batch.store.WorkQueue;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;
import org.jspecify.annotations.Nullable;

/** A catalogue in and its results out, both streamed. Every method blocks. */
@ApplicationScoped
public class Batches {
    private static final int PAGE = 500;

    private final Database database;
    private final BatchStore store;
    private final WorkQueue queue;
    private final BatchWorker worker;

    Batches(Database database, BatchStore store, WorkQueue queue, BatchWorker worker) {
        this.database = database;
        this.store = store;
        this.queue = queue;
        this.worker = worker;
    }

    public Batch submit(Tenant tenant, Catalogue catalogue, @Nullable String key) throws IOException {
        queue.dropAbandoned().await().indefinitely();
        try (Intake intake = new Intake(database, tenant, catalogue.layout())) {
            Batch batch = intake.accept(catalogue.read(intake::add), key, digest(catalogue));
            worker.wake();
            return batch;
        }
    }

    /** Reads a page at a time as it is walked. */
    public Iterable<Outcome> outcomes(Tenant tenant, UUID id) {
        return () -> new Pages(tenant, id);
    }

    private final class Pages implements Iterator<Outcome> {
        private final Tenant tenant;
        private final UUID id;
        private Iterator<Outcome> page = Collections.emptyIterator();
        private long lastRow;

        Pages(Tenant tenant, UUID id) {
            this.tenant = tenant;
            this.id = id;
        }

        @Override
        public boolean hasNext() {
            if (!page.hasNext()) {
                page = store.outcomes(tenant, id, false, lastRow, PAGE)
                        .await()
                        .indefinitely()
                        .iterator();
            }
            return page.hasNext();
        }

        @Override
        public Outcome next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            Outcome outcome = page.next();
            lastRow = outcome.row();
            return outcome;
        }
    }

    /** Of the file and of the options that say how to read it. */
    private static String digest(Catalogue catalogue) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(Json.write(List.of(catalogue.options(), catalogue.ignoredColumns())));
            try (InputStream in = new DigestInputStream(Files.newInputStream(catalogue.file()), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
