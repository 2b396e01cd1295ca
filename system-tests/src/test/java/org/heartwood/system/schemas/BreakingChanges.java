package org.heartwood.system.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a caller or consumer who was built against one document would trip over in a later one. */
final class BreakingChanges {
    /** Events are kept on their topics, so they are read by both older and newer code than wrote them. */
    enum Use {
        REQUEST,
        RESPONSE,
        EVENT
    }

    private final JsonNode before;
    private final JsonNode after;
    private final Set<List<String>> enclosing = new HashSet<>();

    private BreakingChanges(JsonNode before, JsonNode after) {
        this.before = before;
        this.after = after;
    }

    static List<String> inSchema(JsonNode before, JsonNode after, Use use) {
        return new BreakingChanges(before, after).schema("", before, after, use);
    }

    static List<String> inOpenApi(JsonNode before, JsonNode after) {
        BreakingChanges changes = new BreakingChanges(before, after);
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : before.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> verb : path.getValue().properties()) {
                JsonNode now = after.path("paths").path(path.getKey()).path(verb.getKey());
                found.addAll(changes.operation(verb.getKey() + " " + path.getKey(), verb.getValue(), now));
            }
        }
        return found;
    }

    private List<String> operation(String place, JsonNode was, JsonNode now) {
        if (now.isMissingNode()) {
            return List.of(place + " is gone");
        }
        List<String> found = changed(place, was, now, "operationId", "security");
        if (now.at("/requestBody/required").asBoolean()
                && !was.at("/requestBody/required").asBoolean()) {
            found.add(place + " now needs a body");
        }
        found.addAll(parameters(place, byName(was.path("parameters")), byName(now.path("parameters"))));
        found.addAll(content(place, was.path("requestBody"), now.path("requestBody"), Use.REQUEST));
        for (Map.Entry<String, JsonNode> status : was.path("responses").properties()) {
            JsonNode response = now.path("responses").path(status.getKey());
            String at = place + " " + status.getKey();
            found.addAll(
                    response.isMissingNode()
                            ? List.of(at + " is gone")
                            : content(at, status.getValue(), response, Use.RESPONSE));
        }
        return found;
    }

    private List<String> parameters(String place, Map<String, JsonNode> was, Map<String, JsonNode> now) {
        List<String> found = new ArrayList<>();
        was.forEach((name, parameter) -> found.addAll(
                now.containsKey(name)
                        ? schema(
                                place + " " + name,
                                parameter.path("schema"),
                                now.get(name).path("schema"),
                                Use.REQUEST)
                        : List.of(place + " " + name + " is gone")));
        now.forEach((name, parameter) -> {
            boolean wasRequired =
                    was.containsKey(name) && was.get(name).path("required").asBoolean();
            if (parameter.path("required").asBoolean() && !wasRequired) {
                found.add(place + " " + name + " is now required");
            }
        });
        return found;
    }

    private List<String> content(String place, JsonNode was, JsonNode now, Use use) {
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, JsonNode> media : was.path("content").properties()) {
            JsonNode current = now.path("content").path(media.getKey());
            found.addAll(
                    current.isMissingNode()
                            ? List.of(place + " " + media.getKey() + " is gone")
                            : schema(place + " ", media.getValue().path("schema"), current.path("schema"), use));
        }
        return found;
    }

    private List<String> schema(String place, JsonNode was, JsonNode now, Use use) {
        if (!was.has("$ref") && !now.has("$ref")) {
            return was.has("oneOf") || now.has("oneOf") ? choices(place, was, now, use) : plain(place, was, now, use);
        }
        List<String> pair = List.of(was.toString(), now.toString());
        if (!enclosing.add(pair)) {
            return List.of();
        }
        List<String> found = schema(place, resolve(before, was), resolve(after, now), use);
        enclosing.remove(pair);
        return found;
    }

    /** Each earlier form must live on in some present one, and is reported against the nearest. */
    private List<String> choices(String place, JsonNode was, JsonNode now, Use use) {
        List<String> found = new ArrayList<>();
        for (JsonNode form : forms(was)) {
            found.addAll(forms(now).stream()
                    .map(candidate -> schema(place, form, candidate, use))
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow());
        }
        boolean closed = use == Use.EVENT || (use == Use.RESPONSE && !was.has("oneOf"));
        if (closed && forms(now).size() > forms(was).size()) {
            found.add(place + " has a new form");
        }
        return found;
    }

    private List<String> plain(String place, JsonNode was, JsonNode now, Use use) {
        List<String> found = changed(place, was, now, "type", "format", "const");
        if (now.has("enum") && !was.has("enum") && use != Use.RESPONSE) {
            found.add(place + " now takes only listed values");
        }
        if (now.has("enum")) {
            missing(was, now, "enum").forEach(value -> found.add(place + " has lost the value " + value));
        }
        if (use == Use.EVENT) {
            missing(now, was, "enum").forEach(value -> found.add(place + " has the new value " + value));
        }
        if (use != Use.RESPONSE) {
            missing(now, was, "required").forEach(name -> found.add(place + "/" + name + " is now required"));
        }
        if (use != Use.REQUEST) {
            missing(was, now, "required").forEach(name -> found.add(place + "/" + name + " may now be absent"));
        }
        for (Map.Entry<String, JsonNode> field : was.path("properties").properties()) {
            JsonNode current = now.path("properties").path(field.getKey());
            String at = place + "/" + field.getKey();
            found.addAll(
                    current.isMissingNode() ? List.of(at + " is gone") : schema(at, field.getValue(), current, use));
        }
        for (String inner : List.of("items", "additionalProperties", "propertyNames")) {
            if (was.has(inner)) {
                found.addAll(schema(place + "/*", was.path(inner), now.path(inner), use));
            }
        }
        return found;
    }

    private static List<String> changed(String place, JsonNode was, JsonNode now, String... keywords) {
        List<String> found = new ArrayList<>();
        for (String keyword : keywords) {
            if (!was.path(keyword).equals(now.path(keyword))) {
                found.add(place + " has another " + keyword);
            }
        }
        return found;
    }

    private static List<String> missing(JsonNode from, JsonNode in, String list) {
        List<String> present = in.path(list).valueStream().map(JsonNode::asText).toList();
        return from.path(list)
                .valueStream()
                .map(JsonNode::asText)
                .filter(item -> !present.contains(item))
                .toList();
    }

    private static List<JsonNode> forms(JsonNode schema) {
        return schema.has("oneOf") ? schema.path("oneOf").valueStream().toList() : List.of(schema);
    }

    private static Map<String, JsonNode> byName(JsonNode parameters) {
        return parameters
                .valueStream()
                .collect(Collectors.toMap(
                        parameter -> parameter.path("in").asText() + " "
                                + parameter.path("name").asText(),
                        parameter -> parameter));
    }

    private static JsonNode resolve(JsonNode document, JsonNode schema) {
        return schema.has("$ref")
                ? document.requiredAt(schema.path("$ref").asText().substring(1))
                : schema;
    }
}
