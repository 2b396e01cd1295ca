package org.heartwood.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.heartwood.json.Json;
import org.heartwood.testing.Suite;

/** Another company's PACT host, which keeps the events that it is sent. */
final class MockPartner {
    final List<JsonNode> events = new CopyOnWriteArrayList<>();
    final AtomicInteger signInsToFail = new AtomicInteger();
    private final MockServer server = new MockServer();

    MockPartner() {
        server.serve(
                "/auth/token",
                form -> signInsToFail.getAndDecrement() <= 0
                                && new String(form, UTF_8).equals("grant_type=client_credentials")
                        ? "{\"access_token\": \"for-heartwood\"}"
                        : "{}");
        server.serve("/3/events", event -> {
            events.add(Json.parse(event));
            return "";
        });
    }

    String url() {
        return server.url();
    }

    String registration(boolean notify) {
        return """
                {"url": "%s", "ourUrl": "https://heartwood.example", "clientId": "us", "clientSecret": "told-in-confidence",
                 "notifyOfPublications": %s}""".formatted(url(), notify);
    }

    /** The one event that holds this text. */
    JsonNode await(String text) {
        Suite.eventually(() -> assertThat(holding(text)).hasSize(1));
        return holding(text).get(0);
    }

    private List<JsonNode> holding(String text) {
        return events.stream().filter(event -> event.toString().contains(text)).toList();
    }
}
