package org.heartwood.service.http;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.access.Caller;

/** The HTTP request in hand. Ask it at the top of a route, and pass on what it gives. */
@RequestScoped
public class Call {
    private final UriInfo uri;

    private final CurrentVertxRequest request;

    Call(UriInfo uri, CurrentVertxRequest request) {
        this.uri = uri;
        this.request = request;
    }

    public Caller caller() {
        return Caller.of(request.getCurrent())
                .orElseThrow(() -> new IllegalStateException("A public route has no caller"));
    }

    public Tenant tenant() {
        return caller().tenant();
    }

    /** The query string as a record. The route names the same record in {@link QueryOptions}. */
    public <T extends Record> T query(Class<T> options) {
        return QueryString.bind(uri.getQueryParameters(), options);
    }

    /** A path parameter that has to be an id by {@link Checks#id}. */
    public static String id(String parameter, String value) {
        try {
            new Checks().id(parameter, value).verify();
            return value;
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    Fault.inParameter(parameter, refusal.faults().get(0).detail()));
        }
    }

    /** A path parameter that names something by its UUID. Any other text names nothing, and is a 404. */
    public static UUID uuid(String what, String value) {
        try {
            return UUID.fromString(value);
        } catch (IllegalArgumentException e) {
            throw Refusal.notFound("There is no " + what + " " + Fault.quote(value));
        }
    }
}
