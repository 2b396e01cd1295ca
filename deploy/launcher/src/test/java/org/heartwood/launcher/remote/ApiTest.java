package org.heartwood.launcher.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final Map<String, String> CLIENT =
            Map.of("HEARTWOOD_CLIENT_ID", "mill", "HEARTWOOD_CLIENT_SECRET", "s3cret");

    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final List<Seen> seen = new CopyOnWriteArrayList<>();
    private HttpServer gateway;

    private record Seen(String path, String authorization, String key, String body) {}

    @BeforeEach
    void serve() throws IOException {
        gateway = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        gateway.createContext("/", exchange -> {
            seen.add(new Seen(
                    exchange.getRequestURI().toString(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    exchange.getRequestHeaders().getFirst("Idempotency-Key"),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            Answer answer = answers.remove();
            exchange.sendResponseHeaders(answer.status(), 0);
            exchange.getResponseBody().write(answer.text().getBytes(UTF_8));
            exchange.close();
        });
        gateway.start();
    }

    @AfterEach
    void stop() {
        gateway.stop(0);
    }

    @Test
    void anOutageIsRiddenOutUnderOneKey() {
        answers.addAll(List.of(new Answer(503, "{}"), new Answer(201, "made")));

        assertThat(api(Map.of()).submit("/v1/footprints", Body.json("[1]")).text())
                .isEqualTo("made");
        assertThat(seen).hasSize(2).containsOnly(seen.get(0));
        assertThat(seen.get(0).key()).isNotBlank();
    }

    @Test
    void aClientSignsInAndAgainWhenItsTokenExpires() {
        answers.addAll(
                List.of(token("a"), new Answer(200, "1"), new Answer(401, "{}"), token("b"), new Answer(200, "2")));
        Api api = api(CLIENT);

        assertThat(List.of(api.get("/x").text(), api.get("/x").text())).containsExactly("1", "2");
        assertThat(seen)
                .extracting(request -> request.path() + " " + request.authorization())
                .containsExactly(
                        "/auth/token Basic bWlsbDpzM2NyZXQ=",
                        "/x Bearer a",
                        "/x Bearer a",
                        "/auth/token Basic bWlsbDpzM2NyZXQ=",
                        "/x Bearer b");
    }

    @Test
    void aFailedSignInNamesTheClientAndNotItsSecret() {
        answers.addAll(List.of(new Answer(401, "{\"error\": \"invalid_client\"}"), new Answer(401, "<html>")));

        assertThatThrownBy(() -> api(CLIENT).get("/x"))
                .hasMessageContainingAll("client mill", "invalid_client")
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> api(Map.of()).get("/x")).hasMessageContaining("Set HEARTWOOD_CLIENT_ID");
    }

    @Test
    void aRefusalListsItsFaultsWithoutControlCharacters() {
        answers.add(new Answer(400, """
                {"errors": [{"row": 3, "column": "Origin", "detail": "\\u001b[2Junknown", "accepted": ["waste"]}]}"""));

        assertThatThrownBy(() -> api(Map.of()).get("/x"))
                .hasMessage("The gateway answered 400.\n  row 3, column Origin:  [2Junknown (accepted: waste)");
    }

    @Test
    void anOptionStaysOneParameter() {
        assertThat(Api.query(List.of("sheet=R&D = 1", "ignoreColumn=a")))
                .isEqualTo("?sheet=R%26D+%3D+1&ignoreColumn=a");
    }

    private static Answer token(String value) {
        return new Answer(200, "{\"access_token\": \"" + value + "\"}");
    }

    private Api api(Map<String, String> environment) {
        return new Api(
                URI.create("http://127.0.0.1:" + gateway.getAddress().getPort() + "/"), Credentials.from(environment));
    }
}
