package org.heartwood.service.access;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.Key;
import java.time.Duration;
import java.util.List;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.jose4j.http.Get;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.VerificationJwkSelector;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.lang.JoseException;
import org.jose4j.lang.UnresolvableKeyException;
import org.jspecify.annotations.Nullable;

/** Access tokens from an OpenID Connect provider, checked against the keys that it publishes. Checking may block. */
final class ProviderTokens {
    private static final String[] ALGORITHMS = {
        "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"
    };
    private static final int CLOCK_SKEW_SECONDS = 30;
    private static final int TIMEOUT_MILLIS = 3_000;
    private static final Duration KEYS_KEPT = Duration.ofMinutes(10);

    /** Anyone can send a token with an unknown key id, and that must not become traffic for the provider. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(5);

    private final String issuer;
    private final Claims claims;
    private final JwtConsumer verifier;
    private final Get http = new Get();
    private volatile List<JsonWebKey> keys = List.of();
    private volatile boolean reachable;
    private volatile long askedAt = System.nanoTime() - KEYS_KEPT.toNanos();

    ProviderTokens(AccessSettings.Provider provider) {
        issuer = provider.issuer();
        claims = new Claims(provider.tenantClaim(), provider.scopeClaim(), provider.scopePrefix());
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setRetries(0);
        verifier = new JwtConsumerBuilder()
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, ALGORITHMS)
                .setVerificationKeyResolver((token, nesting) -> keyOf(token))
                .setExpectedIssuer(issuer)
                .setExpectedAudience(provider.audience())
                .setRequireSubject()
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build();
    }

    Caller verify(String token) {
        try {
            return claims.caller(verifier.processToClaims(token));
        } catch (InvalidJwtException failure) {
            if (failure.getCause() instanceof UnresolvableKeyException && !reachable) {
                throw Denial.unavailable("The identity provider did not give its keys; try again shortly");
            }
            throw Claims.denial(failure);
        }
    }

    private Key keyOf(JsonWebSignature token) throws UnresolvableKeyException {
        JsonWebKey key = select(token);
        if (key == null || askedLongerAgoThan(KEYS_KEPT)) {
            refresh();
            key = select(token);
        }
        if (key == null) {
            throw new UnresolvableKeyException("The provider has no such key");
        }
        return key.getKey();
    }

    private @Nullable JsonWebKey select(JsonWebSignature token) throws UnresolvableKeyException {
        try {
            return new VerificationJwkSelector().select(token, keys);
        } catch (JoseException e) {
            throw new UnresolvableKeyException("The token names no usable key", e);
        }
    }

    /** While the provider is down, the keys that it last gave stay in use. */
    private synchronized void refresh() {
        if (!askedLongerAgoThan(BETWEEN_FETCHES)) {
            return;
        }
        try {
            String discovery = http.get(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")
                    .getBody();
            String address = Json.parse(discovery.getBytes(StandardCharsets.UTF_8))
                    .path("jwks_uri")
                    .asText();
            if (!AccessSettings.isProtected(address)) {
                throw new IOException("its jwks_uri is not an https address");
            }
            keys = new JsonWebKeySet(http.get(address).getBody()).getJsonWebKeys();
            reachable = true;
        } catch (IOException | JoseException | Refusal e) {
            Log.warnf("The keys of %s could not be read: %s", issuer, e.getMessage());
            reachable = false;
        } finally {
            askedAt = System.nanoTime();
        }
    }

    private boolean askedLongerAgoThan(Duration age) {
        return System.nanoTime() - askedAt >= age.toNanos();
    }
}
