package org.heartwood.gateway.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.heartwood.service.access.Access;
import org.heartwood.service.access.Caller;
import org.heartwood.service.access.Denial;
import org.heartwood.service.access.Gate;

/** What the gateway asks of a caller beyond a valid token: that it is not revoked, and keeps to its rate. */
@Singleton
class ClientGate {
    private final Revocations revocations;
    private final int requestsPerMinute;
    private final RateLimit rate;

    ClientGate(Revocations revocations, Limits limits) {
        this.revocations = revocations;
        this.requestsPerMinute = limits.requestsPerMinute();
        this.rate = new RateLimit(requestsPerMinute, System::nanoTime);
    }

    void register(@Observes Filters filters, Access access) {
        if (access.signIn()) {
            filters.register(this::admit, Gate.PRIORITY - 1);
        }
    }

    private void admit(RoutingContext request) {
        Optional<Caller> caller = Caller.of(request);
        if (caller.map(Caller::client).filter(revocations::includes).isPresent()) {
            Denial.invalidToken("The token's client has been revoked").send(request);
            return;
        }
        long wait = caller.map(known -> known.tenant().key(known.client()))
                .or(() -> addressSigningIn(request))
                .map(rate::secondsToWait)
                .orElse(0L);
        if (wait == 0) {
            request.next();
            return;
        }
        request.response().putHeader(HttpHeaders.RETRY_AFTER, Long.toString(wait));
        Denial.overRate("Over the limit of " + requestsPerMinute + " requests a minute; try again in " + wait + " s")
                .send(request);
    }

    /** Counted by address, since counting by the client named would let a stranger lock that client out. */
    private static Optional<String> addressSigningIn(RoutingContext request) {
        return request.normalizedPath().equals(SignInResource.TOKEN_PATH)
                ? Optional.of(request.request().remoteAddress().hostAddress())
                : Optional.empty();
    }
}
