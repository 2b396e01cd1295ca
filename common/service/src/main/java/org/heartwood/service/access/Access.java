package org.heartwood.service.access;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;

/** Whether callers sign in, and whose tokens are accepted. */
@Singleton
public class Access {
    private static final JwtConsumer UNVERIFIED = new JwtConsumerBuilder()
            .setSkipAllValidators()
            .setDisableRequireSignature()
            .setSkipSignatureVerification()
            .build();

    private final AccessSettings settings;
    private final Optional<ProviderTokens> providerTokens;

    /** Threads of their own, so that a slow provider holds up nothing else. */
    private final WorkerExecutor providerThreads;

    Access(Config config, Vertx vertx) {
        settings = AccessSettings.of(config);
        providerTokens = settings.provider().map(ProviderTokens::new);
        providerThreads = vertx.createSharedWorkerExecutor("heartwood-oidc", 4);
    }

    public boolean signIn() {
        return settings.signIn();
    }

    /** Empty without sign-in, or where a provider's tokens are the only ones accepted. */
    public Optional<OwnTokens> ownTokens() {
        return settings.ownTokens();
    }

    public Optional<String> providerIssuer() {
        return settings.provider().map(AccessSettings.Provider::issuer);
    }

    /** Throws or fails with a {@link Denial}. */
    Future<Caller> verify(String token) {
        if (providerTokens.isPresent() && (ownTokens().isEmpty() || !claimsToBeOurs(token))) {
            return providerThreads.executeBlocking(() -> providerTokens.get().verify(token), false);
        }
        return Future.succeededFuture(ownTokens().orElseThrow().verify(token));
    }

    private static boolean claimsToBeOurs(String token) {
        try {
            return OwnTokens.ISSUER.equals(UNVERIFIED.processToClaims(token).getClaimValue("iss"));
        } catch (InvalidJwtException failure) {
            throw Claims.denial(failure);
        }
    }
}
