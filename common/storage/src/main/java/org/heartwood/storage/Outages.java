package org.heartwood.storage;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.CompositeException;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.heartwood.input.Refusal;

/** Tells a database that is away, which is worth another try, from a statement that will never work. */
final class Outages {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** SQLSTATE classes: connection, transaction state, sign-in, rollback, resources, shutdown, system. */
    private static final Set<String> PASSING = Set.of("08", "25", "28", "40", "53", "57", "58");

    private final String service;

    Outages(String service) {
        this.service = service;
    }

    <T> Uni<T> refuse(Uni<T> work) {
        return work.ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure(Outages::isOutage)
                .transform(failure -> {
                    Log.warnf("The database is not available: %s", failure);
                    return new Refusal(
                            Refusal.Reason.UNAVAILABLE, service + " cannot reach its database; try again shortly");
                });
    }

    private static boolean isOutage(Throwable failure) {
        if (failure instanceof PgException refused) {
            return refused.getSqlState() == null
                    || PASSING.contains(refused.getSqlState().substring(0, 2));
        }
        if (failure instanceof CompositeException several) {
            return several.getCauses().stream().anyMatch(Outages::isOutage);
        }
        return failure instanceof IOException
                || failure instanceof TimeoutException
                || failure instanceof VertxException
                || failure instanceof NoStackTraceThrowable;
    }
}
