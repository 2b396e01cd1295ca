package org.heartwood.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** A Kafka record as text. A key or value that was null is empty. */
public record Message(int partition, long offset, String key, String text, Map<String, String> headers) {
    public JsonNode json() {
        return Trees.parse(text);
    }

    /** The value at a JSON pointer. Fails if there is none. */
    public JsonNode at(String pointer) {
        return Trees.at(text, pointer);
    }

    /** Empty if there is no such header. */
    public String header(String name) {
        return headers.getOrDefault(name, "");
    }
}
