package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Log;
import org.heartwood.launcher.OperatorToken;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.system.access.SignedIn.Client;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInIT {
    private static final String GRANT = "grant_type=client_credentials";
    private static final String STANDS = "/v1/inventory/stands";
    private static final String STAND = "{\"area\": {\"value\": 1, \"unit\": \"ha\"}}";

    private final SignedIn gateway = new SignedIn();

    @Test
    void aClientSignsInByBasicOrByFormAndItsTokenNamesItsTenant() {
        Client client = gateway.addClient("alder", "write");

        Reply issued = gateway.askForToken(client, GRANT).expect(200);
        assertThat(issued.header("Cache-Control")).isEqualTo("no-store");
        assertThat(issued.at("/token_type").asText()).isEqualTo("Bearer");
        assertThat(issued.at("/expires_in").asInt()).isEqualTo(900);
        Http http = gateway.bearing(issued.at("/access_token").asText());
        assertThat(http.header("Tenant", "other")
                        .get("/auth/caller")
                        .at("/tenant")
                        .asText())
                .isEqualTo("alder");
        http.put(STANDS + "/s1", STAND).expect(201);

        String form = GRANT + "&scope=read&client_id=" + client.id() + "&client_secret=" + client.secret();
        Reply lesser =
                gateway.anonymous.post("/auth/token", SignedIn.FORM, form).expect(200);
        Http reader = gateway.bearing(lesser.at("/access_token").asText());
        reader.get(STANDS + "/s1").expect(200);
        assertThat(reader.put(STANDS + "/s1", STAND).expect(403).header("WWW-Authenticate"))
                .contains("insufficient_scope");
    }

    @Test
    void aBadTokenRequestGetsOAuthsOwnError() {
        Client client = gateway.addClient("alder", "read");
        for (Client wrong : List.of(
                new Client(client.id(), "wrong"),
                new Client(UUID.randomUUID().toString(), client.secret()),
                new Client("", ""))) {
            assertThat(error(gateway.askForToken(wrong, GRANT), 401)).isEqualTo("invalid_client");
        }
        assertThat(error(gateway.anonymous.post("/auth/token", SignedIn.FORM, GRANT), 400))
                .isEqualTo("invalid_client");
        assertThat(error(gateway.askForToken(client, GRANT + "&scope=admin"), 400))
                .isEqualTo("invalid_scope");
        assertThat(error(gateway.askForToken(client, "grant_type=password"), 400))
                .isEqualTo("unsupported_grant_type");
        assertThat(error(gateway.askForToken(client, ""), 400)).isEqualTo("invalid_request");
        for (String malformed : List.of("grant_type=%zz", GRANT + "&" + GRANT, GRANT + "&scope=" + "x".repeat(5000))) {
            assertThat(error(gateway.askForToken(client, malformed), 400)).isEqualTo("invalid_request");
        }
    }

    @Test
    void theLauncherAddsListsAndRevokesAClient() throws IOException, InterruptedException {
        String url = "--url=" + gateway.anonymous.base();
        Properties printed = new Properties();
        printed.load(new StringReader(launcher(0, "add", "Mill ERP", "--tenant=elm", "--scope=write", url)));
        Client client =
                new Client(printed.getProperty("HEARTWOOD_CLIENT_ID"), printed.getProperty("HEARTWOOD_CLIENT_SECRET"));
        assertThat(gateway.bearing(gateway.token(client)).get("/auth/caller").text())
                .contains("elm", "write");

        assertThat(launcher(1, "revoke", client.id(), "--tenant=oak", url)).contains("There is no client");
        launcher(0, "revoke", client.id(), "--tenant=elm", url);
        assertThat(launcher(0, "list", "--tenant=elm", url)).isEqualTo(client.id() + "\twrite\trevoked\tMill ERP\n");
    }

    @Test
    void revokingEndsBothTheSecretAndTheTokensHeld() {
        Client client = gateway.addClient("alder", "read");
        Http http = gateway.bearing(gateway.token(client));
        http.get(STANDS).expect(200);

        gateway.operator("alder").delete("/v1/clients/" + client.id()).expect(200);

        assertThat(http.get(STANDS).expect(401).text()).contains("revoked");
        gateway.askForToken(client, GRANT).expect(401);
    }

    @Test
    void aForgedUnsignedOrExpiredTokenIsRefusedInTheFormThatTheRouteUses() {
        String[] real = gateway.token(gateway.addClient("alder", "read")).split("\\.");
        String[] admin =
                OperatorToken.of(SignedIn.KEY, "birch", Duration.ofMinutes(1)).split("\\.");
        String none = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8));
        for (String bad : List.of(
                "nonsense",
                "a.b.c",
                real[0] + "." + admin[1] + "." + real[2],
                none + "." + admin[1] + ".",
                OperatorToken.of("k".repeat(32), "alder", Duration.ofMinutes(1)))) {
            assertThat(gateway.bearing(bad).get(STANDS).expect(401).text()).doesNotContain(bad);
            assertThat(pactCode(gateway.bearing(bad))).isEqualTo("BadRequest");
        }
        Http expired = gateway.bearing(OperatorToken.of(SignedIn.KEY, "alder", Duration.ofSeconds(-1)));
        assertThat(expired.get(STANDS).expect(401).header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(pactCode(expired)).isEqualTo("TokenExpired");
        assertThat(pactCode(gateway.anonymous)).isEqualTo("BadRequest");
    }

    @Test
    void onlyTheListedPathsAreOpen() {
        assertThat(gateway.anonymous
                        .get("/auth/status")
                        .expect(200)
                        .at("/signIn")
                        .asBoolean())
                .isTrue();
        gateway.anonymous.get("/q/swagger-ui/").expect(200);
        for (String closed :
                List.of("/unknown", "/console/%2e%2e/v1/clients", "/auth/token;x/../caller", "/v1//clients")) {
            gateway.anonymous.get(closed).expect(401);
        }
    }

    @Test
    void theCallersOwnProviderIsAcceptedByTheGatewayAndTheServices() {
        MockProvider provider = SignedIn.PROVIDER;
        Http reader = gateway.bearing(provider.token(claims -> {}));
        assertThat(reader.get("/auth/caller").expect(200).at("/tenant").asText())
                .isEqualTo("umbra");
        reader.put(STANDS + "/s1", STAND).expect(403);
        gateway.bearing(provider.token(claims -> claims.setStringListClaim("scope", "heartwood:write")))
                .put(STANDS + "/s1", STAND)
                .expect(201);
        gateway.bearing(provider.token(claims -> claims.setClaim("scope", "openid")))
                .get(STANDS)
                .expect(403);

        for (String bad : List.of(
                provider.forgedToken(),
                provider.token(claims -> claims.setAudience("another-api")),
                provider.token(claims -> claims.setIssuer("https://other.example")),
                provider.token(claims -> claims.setIssuer("heartwood")),
                provider.token(claims -> claims.setExpirationTimeMinutesInTheFuture(-2)),
                provider.token(claims -> claims.unsetClaim("exp")),
                provider.token(claims -> claims.unsetClaim("org")))) {
            gateway.bearing(bad).get(STANDS).expect(401);
        }

        provider.rotateKey();
        Http rotated = gateway.bearing(provider.token(claims -> {}));
        Suite.eventually(() -> rotated.get(STANDS + "/s1").expect(200));
    }

    @Test
    void noSecretReachesTheDatabaseTheLogsOrTheMetrics() throws IOException {
        Client client = gateway.addClient("alder", "write");
        String token = gateway.token(client);
        gateway.bearing(token).put(STANDS + "/hidden-stand", STAND).expect(201);
        gateway.bearing(token + "x").get(STANDS + "/hidden-stand").expect(401);
        gateway.suite.http(Service.INVENTORY).get(STANDS + "/hidden-stand").expect(401);
        String[] secrets = {client.secret(), token, SignedIn.KEY, "hidden-stand"};

        assertThat(gateway.suite
                        .database(Service.GATEWAY)
                        .column("select clients::text from clients")
                        .toString())
                .contains(client.id())
                .doesNotContain(secrets);
        for (Service service : Service.values()) {
            assertThat(Files.readString(gateway.suite.instance(service).log().file()))
                    .doesNotContain(secrets);
            assertThat(gateway.suite.http(service).get("/q/metrics").expect(200).text())
                    .doesNotContain(secrets);
        }
    }

    @Test
    void aServiceRefusesToStartOpenOrWithoutAKey(@TempDir Path logs) throws IOException {
        // The port is taken, so that even a service with a broken check could not listen beyond loopback.
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<String, Map<String, String>> causes = Map.of(
                    "only on loopback", Map.of("HEARTWOOD_ACCESS", "off", "HEARTWOOD_HOST", "0.0.0.0"),
                    "needs HEARTWOOD_SIGNING_KEY", Map.of("HEARTWOOD_ACCESS", "", "HEARTWOOD_SIGNING_KEY", ""));
            causes.forEach((cause, wrong) -> {
                Map<String, String> settings = gateway.suite.wiring().settings(Service.GWPBIO);
                settings.putAll(wrong);
                ServiceServer service = new ServiceServer(
                        Installation.find(),
                        Jvm.QUICK_START,
                        Service.GWPBIO,
                        taken.getLocalPort(),
                        settings,
                        new Log(logs.resolve(UUID.randomUUID() + ".log")));
                service.launch();
                Suite.eventually(() -> assertThat(service.isRunning()).isFalse());
                assertThatThrownBy(service::awaitReady).hasMessageContaining(cause);
            });
        }
    }

    private static String launcher(int exitCode, String... arguments) throws IOException, InterruptedException {
        List<String> command = Jvm.QUICK_START.command(128);
        command.addAll(List.of("-jar", Installation.find().launcherJar().toString(), "client"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("HEARTWOOD_SIGNING_KEY", SignedIn.KEY);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s", output).isEqualTo(exitCode);
        return output;
    }

    private static String error(Reply reply, int status) {
        return reply.expect(status).at("/error").asText();
    }

    private static String pactCode(Http http) {
        return http.get("/3/footprints").expect(401).at("/code").asText();
    }
}
