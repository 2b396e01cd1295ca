package org.heartwood.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.heartwood.launcher.Controls;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Jvm;
import org.heartwood.launcher.Log;
import org.heartwood.launcher.Ports;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

/** What callers and probes are told when the suite cannot serve. */
class OverloadIT {
    private static final String READY = "/q/health/ready";
    private static final String CARTON = """
            {"product": {"name": "Carton", "declaredUnit": {"value": 1, "unit": "piece"}},
             "materials": [{"name": "board", "dryMass": {"value": 1, "unit": "kg"}, "origin": {"kind": "recycled"},
                            "use": {"lifetimeYears": 1}}]}""";

    private final Suite suite = Suite.with(Service.values());
    private final Http gateway = suite.http(Service.GATEWAY);

    @Test
    void pastItsCapacityTheGatewayShedsLoadAndThenServesAgain() {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        HttpRequest request = HttpRequest.newBuilder(gateway.base().resolve("/v1/footprints"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(CARTON))
                .build();
        List<HttpResponse<String>> replies;
        suite.instance(Service.GWPBIO).pause();
        try {
            List<CompletableFuture<HttpResponse<String>>> sent = Stream.generate(
                            () -> client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                    .limit(600)
                    .toList();
            replies = sent.stream().map(CompletableFuture::join).toList();
        } finally {
            suite.instance(Service.GWPBIO).resume();
        }

        assertThat(replies).extracting(HttpResponse::statusCode).containsOnly(429, 503);
        assertThat(replies)
                .allMatch(reply -> reply.headers().firstValue("Retry-After").isPresent());
        Suite.eventually(() -> gateway.post("/v1/footprints", CARTON).expect(201));
    }

    @Test
    void readinessFollowsTheDatabaseAndTheBroker() {
        whileFrozen(suite.postgresServer(), () -> {
            assertThat(suite.http(Service.INVENTORY).get(READY).expect(503).text())
                    .contains("database");
            suite.http(Service.GWPBIO).get(READY).expect(200);
        });
        whileFrozen(
                suite.kafkaServer(), () -> suite.http(Service.GWPBIO).get(READY).expect(503));

        Suite.eventually(() ->
                assertThat(gateway.get("/v1/status").at("/ready").asBoolean()).isTrue());
    }

    /** The broker turns away a consumer whose session is this short. */
    @Test
    void aServiceWhoseConsumerIsGoneIsNotReady() {
        Map<String, String> settings = suite.wiring().settings(Service.GWPBIO);
        settings.put("mp.messaging.incoming.requests.session.timeout.ms", "2000");
        Log log = new Log(Path.of("target", "suite-logs", "no-consumer.log"));
        ServiceServer deaf =
                new ServiceServer(Installation.find(), Jvm.QUICK_START, Service.GWPBIO, Ports.free(), settings, log);
        deaf.launch();
        try {
            Suite.eventually(() -> assertThat(log.tail()).contains("InvalidSessionTimeout"));
            Suite.eventually(
                    () -> assertThat(deaf.url().toURL().openConnection().getHeaderField(0))
                            .isNotNull());

            assertThat(suite.http(deaf).get(READY).expect(503).text()).contains("requests is not being read");
        } finally {
            deaf.kill();
        }
    }

    private static void whileFrozen(Controls server, Runnable check) {
        server.pause();
        try {
            check.run();
        } finally {
            server.resume();
        }
    }
}
