package org.heartwood.storage;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The service's own database. A statement run here commits by itself. */
@ApplicationScoped
public class Database implements Sql {
    private final Pool pool;
    private final OutboxRelay relay;
    private final String service;
    private final Outages outages;

    Database(Pool pool, OutboxRelay relay, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.pool = pool;
        this.relay = relay;
        this.service = service;
        this.outages = new Outages(service);
    }

    @Override
    public Uni<RowSet<Row>> run(String statement, Tuple arguments) {
        return outages.refuse(pool.preparedQuery(statement).execute(arguments));
    }

    /** Commits when the work completes, and rolls back when it fails. */
    public <T> Uni<T> transaction(Function<Transaction, Uni<T>> work) {
        return outages.refuse(pool.<T>withTransaction(connection ->
                        Uni.createFrom().deferred(() -> work.apply(new Transaction(connection, service)))))
                .invoke(relay::wake);
    }
}
