package org.heartwood.service.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.heartwood.input.Labels;
import org.heartwood.service.Tenant;

/** Who sent a request, as its token says. */
public record Caller(String client, Tenant tenant, Scope scope) {
    /** Everyone, where there is no sign-in. */
    static final Caller LOCAL = new Caller("local", Tenant.LOCAL, Scope.ADMIN);

    /** Empty on a path that needs no token. */
    public static Optional<Caller> of(RoutingContext request) {
        return Optional.ofNullable(request.get(Caller.class.getName()));
    }

    void attachTo(RoutingContext request) {
        request.put(Caller.class.getName(), this);
    }

    void require(Scope needed) {
        if (!scope.includes(needed)) {
            throw Denial.insufficientScope(
                    "This needs the scope " + Labels.of(needed) + ", and the token has " + Labels.of(scope));
        }
    }
}
