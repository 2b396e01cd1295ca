package org.heartwood.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds the services' paths, schemas and tags to the gateway's own document. */
public final class MergedDocument {
    private MergedDocument() {}

    public static ObjectNode of(JsonNode gateway, List<JsonNode> services) {
        ObjectNode merged = gateway.deepCopy();
        merged.withObject("/info").put("title", "Heartwood");
        Map<String, JsonNode> tags = new TreeMap<>();
        gateway.path("tags").forEach(tag -> tags.put(tag.path("name").asText(), tag));
        for (JsonNode service : services) {
            // A schema's name says whose it is, so those that share a name are the same shared record.
            for (String section : List.of("/paths", "/components/schemas")) {
                service.at(section)
                        .properties()
                        .forEach(entry -> merged.withObject(section).putIfAbsent(entry.getKey(), entry.getValue()));
            }
            service.path("tags")
                    .forEach(tag -> tags.putIfAbsent(tag.path("name").asText(), tag));
        }
        merged.putArray("tags").addAll(tags.values());
        return merged;
    }
}
