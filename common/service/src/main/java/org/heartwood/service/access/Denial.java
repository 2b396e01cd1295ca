package org.heartwood.service.access;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.http.Problem;
import org.heartwood.service.http.Problems;

/** A request turned away at the door. No denial repeats any part of a token. */
public final class Denial extends Refusal {
    private static final long serialVersionUID = 1L;

    /** The WWW-Authenticate header of RFC 6750, section 3; empty where a token would not help. */
    private final String challenge;

    private final String pactCode;

    private record PactError(String code, String message) {}

    private Denial(Reason reason, String challenge, String pactCode, String detail) {
        super(reason, detail);
        this.challenge = challenge;
        this.pactCode = pactCode;
    }

    public static Denial invalidToken(String detail) {
        return new Denial(Reason.UNAUTHENTICATED, "Bearer error=\"invalid_token\"", "BadRequest", detail);
    }

    public static Denial overRate(String detail) {
        return new Denial(Reason.OVERLOADED, "", "BadRequest", detail);
    }

    static Denial noToken() {
        String detail = "Send the header Authorization: Bearer TOKEN, with a token from /auth/token";
        return new Denial(Reason.UNAUTHENTICATED, "Bearer", "BadRequest", detail);
    }

    static Denial expiredToken() {
        return new Denial(
                Reason.UNAUTHENTICATED, "Bearer error=\"invalid_token\"", "TokenExpired", "The token has expired");
    }

    static Denial insufficientScope(String detail) {
        return new Denial(Reason.FORBIDDEN, "Bearer error=\"insufficient_scope\"", "AccessDenied", detail);
    }

    static Denial foreign(String detail) {
        return new Denial(Reason.FORBIDDEN, "", "AccessDenied", detail);
    }

    static Denial unavailable(String detail) {
        return new Denial(Reason.UNAVAILABLE, "", "InternalError", detail);
    }

    String challenge() {
        return challenge;
    }

    /** Answers with a problem document, or on a PACT route with PACT's own error. */
    public void send(RoutingContext request) {
        // The body is read and dropped, or the caller could block on writing it and never see the answer.
        request.request().resume();
        HttpServerResponse response = request.response();
        if (!challenge.isEmpty()) {
            response.putHeader("WWW-Authenticate", challenge);
        }
        Problem problem = Problem.of(this);
        if (Scope.leastFor(request.normalizedPath()) == Scope.PACT) {
            response.setStatusCode(problem.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                    .end(Buffer.buffer(Json.write(new PactError(pactCode, problem.detail()))));
        } else {
            Problems.send(response, problem);
        }
    }
}
