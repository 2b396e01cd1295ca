package org.heartwood.service.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a Content-Type or Accept header that is no media type, on which Quarkus would fail later, with a 500. */
public class MediaHeaders {
    @ServerRequestFilter(preMatching = true)
    public void check(ContainerRequestContext request) {
        String contentType = request.getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (contentType != null) {
            require(HttpHeaders.CONTENT_TYPE, contentType, () -> MediaType.valueOf(contentType));
        }
        String accept = request.getHeaderString(HttpHeaders.ACCEPT);
        if (accept != null) {
            require(HttpHeaders.ACCEPT, accept, request::getAcceptableMediaTypes);
        }
    }

    private static void require(String header, String value, Runnable parse) {
        try {
            parse.run();
        } catch (RuntimeException e) {
            throw Refusal.invalid(Fault.of("The " + header + " header " + Fault.quote(value)
                    + " is not a media type such as application/json"));
        }
    }
}
