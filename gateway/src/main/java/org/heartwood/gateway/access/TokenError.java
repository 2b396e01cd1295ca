package org.heartwood.gateway.access;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.heartwood.input.Named;
import org.heartwood.json.Json;

/** A refused token request, in the form of RFC 6749, section 5.2, which OAuth libraries expect. */
final class TokenError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String INVALID_CLIENT = "invalid_client";

    private final String code;

    private record Body(
            String error, @Named("error_description") String description) {}

    TokenError(String code, String description) {
        super(description, null, false, false);
        this.code = code;
    }

    static TokenError invalidRequest(String description) {
        return new TokenError("invalid_request", description);
    }

    static TokenError invalidClient() {
        return new TokenError(INVALID_CLIENT, "The client id or secret is wrong, or the client has been revoked");
    }

    /** The Basic challenge goes only to a caller who used Basic, as it makes a browser put up a dialog of its own. */
    Response response(boolean usedBasic) {
        boolean challenge = usedBasic && code.equals(INVALID_CLIENT);
        return Response.status(challenge ? 401 : 400)
                .header(HttpHeaders.WWW_AUTHENTICATE, challenge ? "Basic realm=\"heartwood\"" : null)
                .type(MediaType.APPLICATION_JSON)
                .entity(Json.write(new Body(code, String.valueOf(getMessage()))))
                .build();
    }
}
