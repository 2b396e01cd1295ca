package org.heartwood.system.malformed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Service;
import org.heartwood.system.malformed.Caller.Call;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every operation of the OpenAPI document, in turn and many times, so that what one stores the next one reads. */
class MalformedRequestsIT {
    private static final String SETTINGS = "/v1/hwp/ticket-settings";
    private static final String PARTNERS = "/v1/pact/partners";
    private static final String BATCHES = "/v1/footprint-batches";
    private static final Path REPORT = Path.of("target", "malformed-requests.txt");

    private final Suite suite = Suite.with(Service.values());
    private final Http gateway = suite.http(Service.GATEWAY);
    private final Map<String, String> defects = new TreeMap<>();
    private final Map<Route, Tally> tallies = new HashMap<>();

    private static final class Tally {
        int sent;
        int taken;
        long slowestMillis;
        String slowest = "";
    }

    @Test
    void everyRouteAnswersOrExplainsItsRefusal() throws Exception {
        List<Route> routes =
                Route.allOf(gateway.get("/q/openapi?format=json").expect(200).json());
        assertThat(routes).hasSizeGreaterThan(70);
        ObjectNode settings = (ObjectNode) gateway.get(SETTINGS).expect(200).json();
        HttpServer partner = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        partner.start();
        String mock = "http://127.0.0.1:" + partner.getAddress().getPort();
        Caller caller = new Caller(gateway, mock);
        try (Topics topics = new Topics(suite)) {
            topics.empty(List.of(Topic.DEAD_EVENTS));
            try {
                sendSamples(routes, caller);
                for (int round = 0; round < Chance.ROUNDS; round++) {
                    for (Route route : routes) {
                        if (route.takesBody() || route.chance.oneIn(3) || round == 0) {
                            attempt(route, caller);
                        }
                    }
                }
            } finally {
                report(routes);
                tidy(caller, settings, mock);
                partner.stop(0);
            }
            topics.awaitConsumers();
            suite.kafka()
                    .read(Topic.DEAD_EVENTS)
                    .forEach(dead ->
                            defects.put("An event was not applied: " + dead.header(Header.REASON), dead.text()));
            topics.empty(List.of(Topic.DEAD_EVENTS, Topic.DEAD_SCALE_TICKETS));
        }

        assertThat(defects.keySet())
                .as("seed %d; see %s", Chance.SEED, report(routes))
                .isEmpty();
        List<Tally> withBodies =
                routes.stream().filter(Route::takesBody).map(this::tally).toList();
        assertThat(withBodies.stream().mapToInt(tally -> tally.taken).sum())
                .as("bodies that got past validation")
                .isGreaterThan(withBodies.stream().mapToInt(tally -> tally.sent).sum() / 6);
    }

    /** An HTTP client would not send these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/v1/footprints/%zz",
                "/v1/footprints?limit=%",
                "/v1/inventory/stands/a%",
                "/v1/inventory/stands?cursor=%zz",
                "/v1/inventory/stands/a|b{c}",
                "/v1/hwp/harvests?limit=1&a[]=^"
            })
    void aTargetThatIsNoUriIsRefused(String target) throws IOException {
        try (Socket socket = new Socket(gateway.base().getHost(), gateway.base().getPort())) {
            socket.setSoTimeout(60_000);
            String request = "GET " + target + " HTTP/1.1\r\nHost: "
                    + gateway.base().getAuthority() + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 40");
        }
    }

    private void sendSamples(List<Route> routes, Caller caller) {
        for (Request sample : Request.samples()) {
            Route route = routes.stream()
                    .filter(known -> known.method.equals(sample.method()) && known.path.equals(sample.path()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No route for " + sample));
            for (String id : sample.path().contains("{") ? Oddities.IDS : List.of("")) {
                if (sample.method().equals("GET")) {
                    // What it reads arrives through Kafka.
                    Suite.eventually(() -> caller.plain(sample, id).send().expect(200));
                }
                Reply reply = patiently(caller.plain(sample, id));
                if (reply.status() < 300) {
                    route.wasTaken(sample);
                    caller.learn(route, reply);
                } else if (id.equals(Oddities.IDS.get(0)) || reply.status() != 409) {
                    defects.put(route + " refused a sample", reply.toString());
                }
            }
        }
    }

    private void attempt(Route route, Caller caller) {
        Request request = route.next();
        Call call = caller.rough(route, request);
        Tally tally = tally(route);
        tally.sent++;
        long start = System.nanoTime();
        Reply reply;
        try {
            reply = patiently(call);
        } catch (UncheckedIOException e) {
            defects.putIfAbsent(route + " gave no answer: " + e.getCause(), call.toString());
            Suite.with(Service.values());
            return;
        }
        long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
        if (millis > tally.slowestMillis) {
            tally.slowestMillis = millis;
            tally.slowest = call.toString();
        }
        Verdicts.of(route, reply)
                .ifPresent(
                        fault -> defects.putIfAbsent(route + " " + fault, "%s%n%.500s".formatted(call, reply.text())));
        if (reply.status() < 300) {
            tally.taken++;
            caller.learn(route, reply);
            if (call.intact()) {
                route.wasTaken(request);
            }
        } else if (reply.status() == 503) {
            Suite.with(Service.values());
        }
    }

    /** On a busy machine a footprint can miss its deadline once. A defect misses it every time. */
    private static Reply patiently(Call call) {
        Reply reply = call.send();
        for (int again = 0; again < 3 && reply.status() == 503; again++) {
            reply = call.send();
        }
        return reply;
    }

    private Tally tally(Route route) {
        return tallies.computeIfAbsent(route, key -> new Tally());
    }

    private void tidy(Caller caller, ObjectNode settings, String mock) {
        gateway.put(SETTINGS, settings.retain("codes", "products").toString());
        for (JsonNode known : gateway.get(PARTNERS).at("/items")) {
            if (known.path("url").asText().equals(mock)) {
                gateway.delete(PARTNERS + "/" + Request.encode(known.path("id").asText()))
                        .expect(204);
            }
        }
        caller.idsOf(BATCHES).forEach(id -> gateway.post(BATCHES + "/" + id + "/cancellation", ""));
    }

    private Path report(List<Route> routes) throws IOException {
        List<String> lines = new ArrayList<>();
        defects.forEach((defect, evidence) -> lines.add("DEFECT " + defect + "\n" + evidence + "\n"));
        for (Route route : routes) {
            Tally tally = tally(route);
            lines.add("%s: took %d of %d; slowest %d ms %s"
                    .formatted(
                            route,
                            tally.taken,
                            tally.sent,
                            tally.slowestMillis,
                            tally.slowestMillis > 3_000 ? tally.slowest : ""));
        }
        return Files.write(REPORT, lines).toAbsolutePath();
    }
}
