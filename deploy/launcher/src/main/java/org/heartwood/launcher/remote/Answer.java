package org.heartwood.launcher.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.launcher.LaunchException;

/** A response that is small enough to hold. */
public record Answer(int status, String text) {
    static final ObjectMapper MAPPER = new ObjectMapper();

    public JsonNode json() {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new LaunchException("The answer is not JSON. Is that address a Heartwood gateway?", e);
        }
    }

    /** A problem document in words. */
    String refusal() {
        JsonNode problem = text.stripLeading().startsWith("{") ? json() : MAPPER.createObjectNode();
        List<String> lines = new ArrayList<>(List.of("The gateway answered " + status + "."));
        problem.path("errors").forEach(fault -> lines.add("  " + describe(fault)));
        if (lines.size() == 1) {
            for (String field : List.of("detail", "error", "error_description")) {
                if (problem.has(field)) {
                    lines.add("  " + Terminal.text(problem.path(field)));
                }
            }
        }
        return String.join("\n", lines);
    }

    /** One of a problem's {@code errors}: where, what, and what would be accepted. */
    static String describe(JsonNode fault) {
        List<String> place = new ArrayList<>();
        for (String field : List.of("row", "column", "parameter", "pointer")) {
            String value = Terminal.text(fault.path(field));
            if (!value.isEmpty()) {
                place.add(field.equals("pointer") ? value : field + " " + value);
            }
        }
        List<String> accepted = new ArrayList<>();
        fault.path("accepted").forEach(value -> accepted.add(Terminal.text(value)));
        return (place.isEmpty() ? "" : String.join(", ", place) + ": ")
                + Terminal.text(fault.path("detail"))
                + (accepted.isEmpty() ? "" : " (accepted: " + String.join(", ", accepted) + ")");
    }
}
