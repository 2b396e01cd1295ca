package org.heartwood.service.access;

import java.nio.charset.StandardCharsets;
import java.security.Key;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.heartwood.input.Labels;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;

/** The suite's own tokens: JWTs signed with HMAC SHA-256 under the key that every service is given. */
public final class OwnTokens {
    static final String ISSUER = "heartwood";

    private static final Claims CLAIMS = new Claims("tenant", "scope", "");

    private final Key key;
    private final JwtConsumer verifier;
    private final Optional<JwtConsumer> secondVerifier;

    /** The second key is accepted and never signed with, so that a key can be replaced one service at a time. */
    OwnTokens(String signingKey, Optional<String> secondKey) {
        key = hmac(signingKey);
        verifier = verifier(key);
        secondVerifier = secondKey.map(OwnTokens::hmac).map(OwnTokens::verifier);
    }

    public String issue(Caller caller, Duration lifetime) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(ISSUER);
        claims.setAudience(ISSUER);
        claims.setSubject(caller.client());
        claims.setIssuedAtToNow();
        claims.setExpirationTime(
                NumericDate.fromSeconds(Instant.now().plus(lifetime).getEpochSecond()));
        claims.setClaim(CLAIMS.tenantClaim(), caller.tenant().id());
        claims.setClaim(CLAIMS.scopeClaim(), Labels.of(caller.scope()));
        JsonWebSignature token = new JsonWebSignature();
        token.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
        token.setPayload(claims.toJson());
        token.setKey(key);
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IllegalStateException("A token could not be signed", e);
        }
    }

    Caller verify(String token) {
        try {
            return CLAIMS.caller(claims(token));
        } catch (InvalidJwtException failure) {
            throw Claims.denial(failure);
        }
    }

    private JwtClaims claims(String token) throws InvalidJwtException {
        try {
            return verifier.processToClaims(token);
        } catch (InvalidJwtException failure) {
            if (secondVerifier.isEmpty() || !failure.hasErrorCode(ErrorCodes.SIGNATURE_INVALID)) {
                throw failure;
            }
            return secondVerifier.get().processToClaims(token);
        }
    }

    private static Key hmac(String text) {
        return new HmacKey(text.getBytes(StandardCharsets.UTF_8));
    }

    private static JwtConsumer verifier(Key key) {
        return new JwtConsumerBuilder()
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
                .setVerificationKey(key)
                .setExpectedIssuer(ISSUER)
                .setExpectedAudience(ISSUER)
                .setRequireSubject()
                .setRequireExpirationTime()
                .build();
    }
}
