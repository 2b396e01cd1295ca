package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heartwood.contracts.Domain;
import org.heartwood.launcher.Service;
import org.heartwood.system.schemas.Documents;
import org.heartwood.testing.Reply;

/** One operation of an OpenAPI document. */
record Route(String verb, String path, JsonNode operation, JsonNode components) {
    static List<Route> allIn(JsonNode document) {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(verb -> new Route(
                                verb.getKey().toUpperCase(Locale.ROOT),
                                path.getKey(),
                                verb.getValue(),
                                document.path("components"))))
                .toList();
    }

    /** Empty for a public route. */
    String scope() {
        return operation.at("/security/0/client/0").asText();
    }

    boolean reads() {
        return verb.equals("GET");
    }

    boolean namesSomething() {
        return path.contains("{");
    }

    Service service() {
        return Arrays.stream(Domain.values())
                .filter(domain -> path.startsWith(domain.prefix() + "/"))
                .map(domain -> Service.valueOf(domain.name()))
                .findFirst()
                .orElse(Service.GATEWAY);
    }

    /** Fails unless the reply is a success whose status, media type and body are as the document says. */
    void assertDescribes(Reply reply) {
        JsonNode response = operation.path("responses").path(Integer.toString(reply.status()));
        assertThat(response.isObject())
                .as("%s, a status that is documented", reply)
                .isTrue();
        if (reply.bytes().length > 0) {
            String mediaType = reply.header("Content-Type").replaceFirst(";.*", "");
            assertThat(response.path("content").fieldNames())
                    .toIterable()
                    .as("%s", this)
                    .contains(mediaType);
            if (mediaType.equals("application/json")) {
                ObjectNode schema =
                        response.path("content").path(mediaType).path("schema").deepCopy();
                assertThat(Documents.faults(schema.set("components", components), reply.json()))
                        .as("%s", this)
                        .isEmpty();
            }
        }
    }

    @Override
    public String toString() {
        return verb + " " + path;
    }
}
