package org.heartwood.gateway.access;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a client signs in with. Not a record, whose toString would hold the secret. */
final class Credentials {
    private static final String BASIC = "Basic ";

    final UUID client;
    final String secret;

    private Credentials(UUID client, String secret) {
        this.client = client;
        this.secret = secret;
    }

    /** From HTTP Basic, or else from the form: RFC 6749, section 2.3.1. */
    static Credentials of(@Nullable String authorization, @Nullable String formId, @Nullable String formSecret) {
        try {
            if (authorization != null && authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
                byte[] pair = Base64.getDecoder()
                        .decode(authorization.substring(BASIC.length()).strip());
                String[] parts = new String(pair, StandardCharsets.UTF_8).split(":", 2);
                return new Credentials(UUID.fromString(parts[0]), parts.length == 2 ? parts[1] : "");
            }
            if (formId == null || formSecret == null) {
                throw new TokenError("invalid_client", "Send the client id and secret by HTTP Basic, or in the form");
            }
            return new Credentials(UUID.fromString(formId), formSecret);
        } catch (IllegalArgumentException malformed) {
            throw TokenError.invalidClient();
        }
    }
}
