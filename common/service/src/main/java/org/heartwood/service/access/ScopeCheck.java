package org.heartwood.service.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.heartwood.service.http.Problems;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds the caller's scope against the one that the route needs, before its body is read. */
public class ScopeCheck {
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public void check(RoutingContext request, ResourceInfo resource) {
        Scope.neededFor(request.request().method().name(), request.normalizedPath(), resource.getResourceMethod())
                .ifPresent(needed ->
                        Caller.of(request).orElseThrow(Denial::noToken).require(needed));
    }

    @ServerExceptionMapper
    public Response denied(Denial denial) {
        return Response.fromResponse(new Problems().refused(denial))
                .header(HttpHeaders.WWW_AUTHENTICATE, denial.challenge())
                .build();
    }
}
