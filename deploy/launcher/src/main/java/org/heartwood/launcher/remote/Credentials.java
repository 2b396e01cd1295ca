package org.heartwood.launcher.remote;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.heartwood.launcher.LaunchException;

/** How a caller proves who it is. Secrets come from the environment, since other users can read a command line. */
public sealed interface Credentials {
    static Credentials from(Map<String, String> environment) {
        String token = environment.getOrDefault("HEARTWOOD_TOKEN", "").strip();
        String id = environment.getOrDefault("HEARTWOOD_CLIENT_ID", "").strip();
        String secret = environment.getOrDefault("HEARTWOOD_CLIENT_SECRET", "").strip();
        if (!token.matches("[!-~]*")) {
            throw new LaunchException("HEARTWOOD_TOKEN must hold the token alone, without spaces.");
        }
        if (!token.isEmpty()) {
            return new Token(token);
        }
        if (id.isEmpty() != secret.isEmpty()) {
            throw new LaunchException("Set both HEARTWOOD_CLIENT_ID and HEARTWOOD_CLIENT_SECRET, or neither.");
        }
        return id.isEmpty() ? new None() : new Client(id, secret);
    }

    /** For a suite without access control. */
    record None() implements Credentials {}

    /** From the caller's own provider. */
    record Token(String value) implements Credentials {
        @Override
        public String toString() {
            return "a token";
        }
    }

    /** OAuth2 client credentials, which the gateway exchanges for a token. */
    record Client(String id, String secret) implements Credentials {
        /** RFC 6749, section 2.3.1. */
        String basicAuthorization() {
            String pair = URLEncoder.encode(id, StandardCharsets.UTF_8) + ":"
                    + URLEncoder.encode(secret, StandardCharsets.UTF_8);
            return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public String toString() {
            return "client " + id;
        }
    }
}
