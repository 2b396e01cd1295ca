package org.heartwood.system.access;

import java.security.Key;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider, as far as an API sees one: a discovery document, keys, and the tokens that they sign. */
final class MockProvider {
    private final MockServer server = new MockServer();
    private final List<JsonWebKey> published = new CopyOnWriteArrayList<>();
    private RsaJsonWebKey key;

    MockProvider() {
        rotateKey();
        server.serve("/.well-known/openid-configuration", request -> "{\"jwks_uri\": \"" + issuer() + "/keys\"}");
        server.serve("/keys", request -> new JsonWebKeySet(published).toJson());
    }

    String issuer() {
        return server.url();
    }

    void rotateKey() {
        key = newKey();
        published.add(key);
    }

    String token(Consumer<JwtClaims> change) {
        return sign(claims(change), "RS256", key.getPrivateKey());
    }

    /** Names the provider's key, but is signed with another. */
    String forgedToken() {
        return sign(claims(claims -> {}), "RS256", newKey().getPrivateKey());
    }

    private JwtClaims claims(Consumer<JwtClaims> change) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(issuer());
        claims.setAudience("https://heartwood.example");
        claims.setSubject("erp");
        claims.setExpirationTimeMinutesInTheFuture(10);
        claims.setClaim("org", "umbra");
        claims.setClaim("scope", "openid admin heartwood:read");
        change.accept(claims);
        return claims;
    }

    private String sign(JwtClaims claims, String algorithm, Key signingKey) {
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmHeaderValue(algorithm);
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setKey(signingKey);
        token.setPayload(claims.toJson());
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RsaJsonWebKey newKey() {
        try {
            RsaJsonWebKey generated = RsaJwkGenerator.generateJwk(2048);
            generated.setKeyId(UUID.randomUUID().toString());
            return generated;
        } catch (JoseException e) {
            throw new IllegalStateException(e);
        }
    }
}
