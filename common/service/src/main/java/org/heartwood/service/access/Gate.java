package org.heartwood.service.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the caller of every request, ahead of any route. A path is closed unless it is listed here. */
@Singleton
public class Gate {
    /** A filter with a lower priority runs later, and so knows the caller. */
    public static final int PRIORITY = 200;

    /** Signing in, the console's files, the API's description, health and metrics: none holds a tenant's data. */
    private static final Pattern OPEN = Pattern.compile("/|/index\\.html|/favicon\\.(ico|svg)|/auth/(token|status)"
            + "|/(console|\\.well-known|q/swagger-ui|q/health|q/metrics)(/.*)?|/q/openapi(\\.json|\\.ya?ml)?/?");

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

    private final Access access;

    Gate(Access access) {
        this.access = access;
    }

    void register(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    private void admit(RoutingContext request) {
        String path;
        try {
            path = request.normalizedPath();
        } catch (IllegalArgumentException badEscape) {
            request.fail(400);
            return;
        }
        Future.succeededFuture().compose(start -> check(request, path)).onComplete(checked -> {
            if (checked.succeeded()) {
                request.next();
            } else if (checked.cause() instanceof Denial denial) {
                denial.send(request);
            } else {
                request.fail(checked.cause());
            }
        });
    }

    private Future<Void> check(RoutingContext request, String path) {
        if (!access.signIn()) {
            Loopback.refuseForeign(request.request());
            Caller.LOCAL.attachTo(request);
            return Future.succeededFuture();
        }
        if (OPEN.matcher(path).matches()) {
            return Future.succeededFuture();
        }
        Matcher bearer = BEARER.matcher(String.valueOf(request.request().getHeader(HttpHeaders.AUTHORIZATION)));
        if (!bearer.matches()) {
            throw Denial.noToken();
        }
        return access.verify(bearer.group(1)).compose(caller -> {
            caller.require(Scope.leastFor(path));
            caller.attachTo(request);
            return Future.succeededFuture();
        });
    }
}
