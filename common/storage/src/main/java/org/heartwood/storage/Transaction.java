package org.heartwood.storage;

import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.util.List;
import org.heartwood.contracts.Event;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.CloudEvents;
import org.heartwood.service.kafka.Traces;

/** A change and the events that tell of it, which are stored together or not at all. */
public final class Transaction implements Sql {
    private static final String ADD_TO_OUTBOX = """
            insert into outbox (tenant, topic, key, payload, traceparent)
            select $1, topic, key, payload, $5
            from unnest($2::text[], $3::text[], $4::bytea[]) with ordinality as e (topic, key, payload, position)
            order by position""";

    private final SqlConnection connection;
    private final String service;

    Transaction(SqlConnection connection, String service) {
        this.connection = connection;
        this.service = service;
    }

    @Override
    public Uni<RowSet<Row>> run(String statement, Tuple arguments) {
        return connection.preparedQuery(statement).execute(arguments);
    }

    /** Publishes the event at least once, after this transaction commits. */
    public Uni<Void> publish(Tenant tenant, Event event) {
        return publish(tenant, List.of(event));
    }

    public Uni<Void> publish(Tenant tenant, List<? extends Event> events) {
        if (events.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return update(
                        ADD_TO_OUTBOX,
                        tenant.id(),
                        events.stream().map(event -> event.topic().topicName()).toArray(String[]::new),
                        events.stream()
                                .map(event -> tenant.key(event.subject()))
                                .toArray(String[]::new),
                        events.stream()
                                .map(event -> Buffer.buffer(CloudEvents.write(service, tenant, event)))
                                .toArray(Buffer[]::new),
                        Traces.current())
                .replaceWithVoid();
    }
}
