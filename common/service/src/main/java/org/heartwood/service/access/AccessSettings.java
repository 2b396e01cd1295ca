package org.heartwood.service.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;

/** The operator's settings for access. Reading them refuses any combination that would leave a service open. */
record AccessSettings(boolean signIn, Optional<OwnTokens> ownTokens, Optional<Provider> provider) {
    private static final int SHORTEST_KEY = 32;

    /** The caller's own OpenID Connect provider, and where its tokens keep what we need. */
    record Provider(String issuer, String audience, String tenantClaim, String scopeClaim, String scopePrefix) {}

    static AccessSettings of(Config config) {
        return of(
                config.getValue("quarkus.http.host", String.class),
                name -> config.getOptionalValue(name.toLowerCase(Locale.ROOT).replace('_', '.'), String.class));
    }

    static AccessSettings of(String host, Function<String, Optional<String>> setting) {
        String access = setting.apply("HEARTWOOD_ACCESS").orElse("on");
        require(access.matches("on|off"), "HEARTWOOD_ACCESS must be on or off");
        if (access.equals("off")) {
            require(
                    Loopback.is(host),
                    "HEARTWOOD_ACCESS=off is allowed only on loopback, but HEARTWOOD_HOST is " + host);
            return new AccessSettings(false, Optional.empty(), Optional.empty());
        }
        Optional<String> second = key("HEARTWOOD_SECOND_SIGNING_KEY", setting);
        Optional<OwnTokens> own = key("HEARTWOOD_SIGNING_KEY", setting).map(key -> new OwnTokens(key, second));
        Optional<Provider> provider = setting.apply("HEARTWOOD_OIDC_ISSUER").map(issuer -> provider(issuer, setting));
        require(
                own.isPresent() || provider.isPresent(),
                "Sign-in needs HEARTWOOD_SIGNING_KEY or HEARTWOOD_OIDC_ISSUER."
                        + " On loopback alone, HEARTWOOD_ACCESS=off runs without it");
        return new AccessSettings(true, own, provider);
    }

    /** Whether what is fetched from this address is safe from change on the way. */
    static boolean isProtected(String address) {
        try {
            URI uri = URI.create(address);
            return ("https".equals(uri.getScheme()) && uri.getHost() != null)
                    || ("http".equals(uri.getScheme()) && Loopback.is(uri.getHost()));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static Optional<String> key(String name, Function<String, Optional<String>> setting) {
        Optional<String> key = setting.apply(name).map(String::strip);
        require(
                key.stream().allMatch(text -> text.length() >= SHORTEST_KEY),
                name + " must have at least " + SHORTEST_KEY + " characters; make one with: openssl rand -hex 32");
        return key;
    }

    private static Provider provider(String issuer, Function<String, Optional<String>> setting) {
        require(isProtected(issuer), "HEARTWOOD_OIDC_ISSUER must be an https address");
        Optional<String> audience = setting.apply("HEARTWOOD_OIDC_AUDIENCE");
        require(
                audience.isPresent(),
                "HEARTWOOD_OIDC_ISSUER needs HEARTWOOD_OIDC_AUDIENCE, or a token meant for any other API would pass");
        return new Provider(
                issuer,
                audience.orElseThrow(),
                setting.apply("HEARTWOOD_OIDC_TENANT_CLAIM").orElse("tenant"),
                setting.apply("HEARTWOOD_OIDC_SCOPE_CLAIM").orElse("scope"),
                setting.apply("HEARTWOOD_OIDC_SCOPE_PREFIX").orElse(""));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ConfigurationException(otherwise);
        }
    }
}
