package org.heartwood.launcher;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;

/** An admin's token for whoever holds the signing key, which is how a tenant gets its first client. */
public final class OperatorToken {
    private OperatorToken() {}

    public static String of(String signingKey, String tenant, Duration lifetime) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer("heartwood");
        claims.setAudience("heartwood");
        claims.setSubject("operator");
        claims.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(lifetime).getEpochSecond()));
        claims.setClaim("tenant", tenant);
        claims.setClaim("scope", "admin");
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        token.setPayload(claims.toJson());
        token.setKey(new HmacKey(signingKey.strip().getBytes(StandardCharsets.UTF_8)));
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new LaunchException("HEARTWOOD_SIGNING_KEY must have at least 32 characters.", e);
        }
    }
}
