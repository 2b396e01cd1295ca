package org.heartwood.gateway.access;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.heartwood.service.Chore;
import org.heartwood.service.Tenant;
import org.heartwood.service.access.Access;

/** The clients whose tokens are refused before they expire. Read each second, so a request costs no query. */
@Singleton
class Revocations {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Clients clients;
    private final Set<String> revoked = ConcurrentHashMap.newKeySet();
    private final Chore chore = new Chore("revocations", this::read);

    Revocations(Clients clients) {
        this.clients = clients;
    }

    void start(@Observes StartupEvent startup, Access access) {
        if (access.ownTokens().isPresent()) {
            read();
            chore.start();
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        chore.stop();
    }

    boolean includes(String client) {
        return revoked.contains(client);
    }

    /** On this gateway, it holds by the time that the answer is sent. */
    Uni<Client> revoke(Tenant tenant, UUID id) {
        return clients.revoke(tenant, id).invoke(() -> revoked.add(id.toString()));
    }

    private boolean read() {
        revoked.addAll(clients.revokedWithin(Limits.LONGEST_TOKEN).await().atMost(PATIENCE));
        return false;
    }
}
