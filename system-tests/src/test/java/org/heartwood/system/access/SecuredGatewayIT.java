package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Log;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A second gateway and gwpbio-service, with TLS on every hop, a password for Kafka, and a low rate limit. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecuredGatewayIT {
    private static final int PER_MINUTE = 20;

    private final SignedIn first = new SignedIn();
    private final List<ServiceServer> started = new ArrayList<>();
    private SecuredBroker broker;
    private HttpClient https;
    private ServiceServer gateway;

    @BeforeAll
    void start(@TempDir Path directory) throws Exception {
        Certificate certificate = Certificate.in(directory);
        https = HttpClient.newBuilder()
                .sslContext(certificate.trust())
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        broker = new SecuredBroker(directory, certificate);
        ServiceServer gwpbio = launch(Service.GWPBIO, certificate, Map.of());
        gateway = launch(
                Service.GATEWAY,
                certificate,
                Map.of(
                        "HEARTWOOD_GWPBIO_URL", "https://127.0.0.1:" + gwpbio.port(),
                        "HEARTWOOD_TLS_TRUST", certificate.certificate().toString(),
                        "HEARTWOOD_REQUESTS_PER_MINUTE", Integer.toString(PER_MINUTE)));
        for (ServiceServer server : started) {
            Suite.eventually(() ->
                    assertThat(send(to(server, "/q/health/ready")).statusCode()).isEqualTo(200));
        }
    }

    @AfterAll
    void stop() {
        started.forEach(ServiceServer::stop);
        broker.close();
    }

    @Test
    void aFootprintAndAPassedOnRequestWorkOverTlsAndPlainHttpDoesNot() throws IOException {
        String token = first.token(first.addClient("cedar", "write"));
        HttpRequest.Builder footprint = to(gateway, "/v1/footprints")
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Bodies.GLULAM));

        assertThat(send(footprint).statusCode()).isEqualTo(201);
        assertThat(get("/v1/gwpbio/reference", token).statusCode()).isEqualTo(200);
        for (ServiceServer server : started) {
            assertThatThrownBy(() -> new Http(server.url()).get("/q/health")).isInstanceOf(UncheckedIOException.class);
            assertThat(Files.readString(server.log().file()))
                    .doesNotContain(broker.password())
                    .doesNotContain("http://");
        }
    }

    @Test
    void pactCases9To11And17NothingAnswersOverPlainHttp() {
        SignedIn.Client client = first.addClient("cedar", "pact");
        String token = first.token(client);
        Http plain = new Http(gateway.url()).header("Authorization", "Bearer " + token);
        String form = "grant_type=client_credentials&client_id=" + client.id() + "&client_secret=" + client.secret();

        assertThat(get("/3/footprints", token).statusCode()).isEqualTo(200);
        assertThat(List.<Runnable>of(
                        () -> new Http(gateway.url()).post("/auth/token", SignedIn.FORM, form),
                        () -> plain.get("/3/footprints"),
                        () -> plain.get("/3/footprints/" + new UUID(0, 0)),
                        () -> plain.post("/3/events", "application/cloudevents+json", "{}")))
                .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(UncheckedIOException.class));
    }

    @Test
    void aClientOverItsRateIsToldHowLongToWaitAndOthersGoOn() throws InterruptedException {
        String busy = first.token(first.addClient("cedar", "read"));
        int served = 0;
        HttpResponse<String> reply = get("/auth/caller", busy);
        for (; reply.statusCode() == 200 && served < 10 * PER_MINUTE; served++) {
            reply = get("/auth/caller", busy);
        }

        assertThat(served).isGreaterThanOrEqualTo(PER_MINUTE);
        assertThat(reply.statusCode()).isEqualTo(429);
        assertThat(get("/auth/caller", first.token(first.addClient("cedar", "read")))
                        .statusCode())
                .isEqualTo(200);
        long wait = reply.headers().firstValueAsLong("Retry-After").orElseThrow();
        assertThat(wait).isBetween(1L, 60L / PER_MINUTE);
        Thread.sleep(wait * 1000);
        assertThat(get("/auth/caller", busy).statusCode()).isEqualTo(200);
    }

    @Test
    void aClientRevokedAtOneGatewayIsRefusedAtAnother() {
        SignedIn.Client client = first.addClient("cedar", "read");
        String token = first.token(client);
        assertThat(get("/auth/caller", token).statusCode()).isEqualTo(200);

        first.operator("cedar").delete("/v1/clients/" + client.id()).expect(200);

        Suite.eventually(
                () -> assertThat(get("/auth/caller", token).statusCode()).isEqualTo(401));
    }

    private ServiceServer launch(Service service, Certificate certificate, Map<String, String> more) {
        Map<String, String> settings = first.suite.wiring().settings(service);
        settings.putAll(SignedIn.SETTINGS);
        settings.putAll(broker.settings());
        settings.put("HEARTWOOD_TLS_CERTIFICATE", certificate.certificate().toString());
        settings.put("HEARTWOOD_TLS_KEY", certificate.key().toString());
        settings.putAll(more);
        Log log = new Log(Path.of("target", "suite-logs", "secured-" + service.label() + ".log"));
        ServiceServer server =
                new ServiceServer(Installation.find(), Jvm.QUICK_START, service, Ports.free(), settings, log);
        started.add(server);
        server.launch();
        return server;
    }

    private static HttpRequest.Builder to(ServiceServer server, String path) {
        return HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + server.port() + path));
    }

    private HttpResponse<String> get(String path, String token) {
        return send(to(gateway, path).header("Authorization", "Bearer " + token));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return https.send(request.build(), BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("No answer", e);
        }
    }
}
