package org.heartwood.service.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses, before any body is read, one that is declared too large, and query parameters that would be ignored. */
public class RequestGuards {
    @ServerRequestFilter
    public void check(ContainerRequestContext request, ResourceInfo resource) {
        Method route = resource.getResourceMethod();
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null) {
            boolean takesFile = Arrays.asList(route.getParameterTypes()).contains(Upload.class);
            (takesFile ? BodyLimit.FILE : BodyLimit.JSON).check(Long.parseLong(length));
        }
        if (!route.isAnnotationPresent(QueryOptions.class)) {
            for (String name : request.getUriInfo().getQueryParameters().keySet()) {
                throw Refusal.invalid(Fault.inParameter(name, "this route takes no query parameters"));
            }
        }
    }
}
