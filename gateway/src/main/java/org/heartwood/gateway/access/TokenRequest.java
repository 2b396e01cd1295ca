package org.heartwood.gateway.access;

import org.heartwood.input.Named;
import org.jspecify.annotations.Nullable;

/** The form of RFC 6749, section 4.4.2. The id and secret may come by HTTP Basic instead. */
public record TokenRequest(
        @Named("grant_type") String grantType,
        @Named("client_id") @Nullable String clientId,
        @Named("client_secret") @Nullable String clientSecret,
        @Nullable String scope) {
    @Override
    public String toString() {
        return "a token request";
    }
}
