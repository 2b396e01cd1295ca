package org.heartwood.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** JSON as any client would read it, without the product's own reader. */
final class Trees {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Trees() {}

    static JsonNode parse(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    static JsonNode at(String json, String pointer) {
        JsonNode node = parse(json).at(pointer);
        if (node.isMissingNode()) {
            throw new AssertionError("Nothing at " + pointer + " in " + json);
        }
        return node;
    }
}
