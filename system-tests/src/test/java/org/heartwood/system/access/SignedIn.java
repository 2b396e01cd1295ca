package org.heartwood.system.access;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.heartwood.launcher.OperatorToken;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;

/** All five services as in production, with sign-in and tracing. The tests of this package and of the console share one start of it. */
public final class SignedIn {
    public static final String KEY = UUID.randomUUID().toString();
    static final String FORM = "application/x-www-form-urlencoded";
    static final MockProvider PROVIDER = new MockProvider();
    static final MockCollector COLLECTOR = new MockCollector();
    public static final Map<String, String> SETTINGS = Map.of(
            "HEARTWOOD_ACCESS", "on",
            "HEARTWOOD_SIGNING_KEY", KEY,
            "HEARTWOOD_OIDC_ISSUER", PROVIDER.issuer(),
            "HEARTWOOD_OIDC_AUDIENCE", "https://heartwood.example",
            "HEARTWOOD_OIDC_TENANT_CLAIM", "org",
            "HEARTWOOD_OIDC_SCOPE_PREFIX", "heartwood:",
            "HEARTWOOD_OTLP_URL", COLLECTOR.url(),
            "quarkus.otel.bsp.schedule.delay", "200ms");

    final Suite suite = Suite.with(SETTINGS, Service.values());
    final Http anonymous = suite.http(Service.GATEWAY);

    record Client(String id, String secret) {}

    Http operator(String tenant) {
        return bearing(OperatorToken.of(KEY, tenant, Duration.ofMinutes(10)));
    }

    Client addClient(String tenant, String scope) {
        Reply added = operator(tenant)
                .post("/v1/clients", "{\"name\": \"%s of %s\", \"scope\": \"%s\"}".formatted(scope, tenant, scope))
                .expect(201);
        return new Client(added.at("/id").asText(), added.at("/secret").asText());
    }

    Reply askForToken(Client client, String form) {
        byte[] pair = (client.id() + ":" + client.secret()).getBytes(StandardCharsets.UTF_8);
        return anonymous
                .header("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair))
                .post("/auth/token", FORM, form);
    }

    String token(Client client) {
        return askForToken(client, "grant_type=client_credentials")
                .expect(200)
                .at("/access_token")
                .asText();
    }

    /** The gateway, for a new client of this tenant. */
    Http as(String tenant, String scope) {
        return bearing(token(addClient(tenant, scope)));
    }

    Http bearing(String token) {
        return anonymous.header("Authorization", "Bearer " + token);
    }
}
