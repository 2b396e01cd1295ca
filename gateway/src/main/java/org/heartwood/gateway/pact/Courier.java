package org.heartwood.gateway.pact;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.heartwood.gateway.pact.store.CallbackQueue;
import org.heartwood.service.Chore;
import org.heartwood.storage.Database;

/** Delivers callbacks side by side, so that a slow partner holds up no other. */
@Singleton
class Courier {
    private static final int AT_ONCE = 32;

    private final CallbackQueue queue;
    private final PartnerClient client;
    private final AtomicInteger underWay = new AtomicInteger();
    private final Chore chore = new Chore("callbacks", this::startSome);

    Courier(Database database, PartnerClient client) {
        this.queue = new CallbackQueue(database);
        this.client = client;
    }

    void wake() {
        chore.wake();
    }

    void start(@Observes StartupEvent startup) {
        chore.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        chore.stop();
    }

    private boolean startSome() {
        List<CallbackQueue.Due> due =
                queue.lease(AT_ONCE - underWay.get()).await().indefinitely();
        underWay.addAndGet(due.size());
        // An outcome that cannot be stored is made good when the lease runs out.
        due.forEach(callback -> deliver(callback).subscribe().with(settled -> finished(), failure -> finished()));
        return false;
    }

    private Uni<Integer> deliver(CallbackQueue.Due callback) {
        return client.post(callback.partner(), callback.secret(), callback.event())
                .onItemOrFailure()
                .transformToUni((done, failure) ->
                        queue.settle(callback, failure == null ? null : PartnerClient.describe(failure)));
    }

    private void finished() {
        underWay.decrementAndGet();
        wake();
    }
}
