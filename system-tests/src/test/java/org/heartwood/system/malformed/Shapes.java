package org.heartwood.system.malformed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.heartwood.json.Schemas;

/** Builds JSON values from their schemas, and changes them one place at a time. */
final class Shapes {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectMapper MAPPER =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private static final int DEEPEST = 8;
    private static final int MOST_COPIED_BYTES = 100_000;

    private final JsonNode document;
    private final Chance chance;

    /** References are looked up in the {@code document}. */
    Shapes(JsonNode document, Chance chance) {
        this.document = document;
        this.chance = chance;
    }

    private record Place(JsonNode value, JsonNode schema, Consumer<JsonNode> replace) {}

    /** A schema that holds its own definitions, and so serves as its document too. */
    static JsonNode schemaOf(Class<?> type) {
        Schemas schemas = new Schemas("#/$defs/", Schemas::nestedName);
        ObjectNode schema = schemas.read(type);
        schema.putObject("$defs").setAll(schemas.definitions());
        return schema;
    }

    static JsonNode parse(byte[] json) {
        try {
            return MAPPER.readTree(new String(json, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] write(JsonNode value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A value that someone might mean. */
    JsonNode plausible(JsonNode schema) {
        return build(schema, 0);
    }

    /** A single value of the right type, at or past an edge; or a plausible one, where the type has no edges. */
    JsonNode extreme(JsonNode reference) {
        JsonNode schema = resolve(reference);
        return switch (schema.has("enum") ? "" : schema.path("type").asText()) {
            case "number" -> NODES.numberNode(new BigDecimal(chance.of(Oddities.NUMBERS)));
            case "integer" -> NODES.numberNode(new BigInteger(chance.of(Oddities.WHOLE_NUMBERS)));
            case "string" ->
                NODES.textNode(chance.of(
                        switch (schema.path("format").asText()) {
                            case "date" -> Oddities.DATES;
                            case "date-time" -> Oddities.TIMES;
                            default -> chance.oneIn(4) ? Oddities.IDS : Oddities.TEXTS;
                        }));
            default -> plausible(schema);
        };
    }

    /** A copy with one change. Most changes keep to the schema, so that they reach what lies behind the binder. */
    JsonNode mutate(JsonNode original, JsonNode schema) {
        ArrayNode holder = NODES.arrayNode().add(original.<JsonNode>deepCopy());
        List<Place> places = new ArrayList<>();
        collect(new Place(holder.get(0), schema, value -> holder.set(0, value)), places);
        Place place = chance.of(places);
        if (chance.oneIn(8)) {
            place.replace().accept(misfit());
        } else if (place.value() instanceof ObjectNode object) {
            change(object, place.schema());
        } else if (place.value() instanceof ArrayNode list) {
            change(list, place.schema());
        } else {
            place.replace().accept(extreme(place.schema()));
        }
        return holder.get(0);
    }

    private void collect(Place given, List<Place> places) {
        JsonNode value = given.value();
        JsonNode schema = describing(value, given.schema());
        places.add(new Place(value, schema, given.replace()));
        if (value instanceof ObjectNode object) {
            for (String name : names(object)) {
                collect(new Place(object.get(name), field(schema, name), other -> object.set(name, other)), places);
            }
        } else if (value instanceof ArrayNode list) {
            for (int i = 0; i < Math.min(list.size(), 4); i++) {
                int index = i;
                collect(new Place(list.get(i), schema.path("items"), other -> list.set(index, other)), places);
            }
        }
    }

    private void change(ObjectNode object, JsonNode schema) {
        List<String> known = fieldNames(schema);
        if (!object.isEmpty() && chance.oneIn(5)) {
            object.remove(chance.of(names(object)));
        } else if (known.isEmpty() || chance.oneIn(15)) {
            object.put(chance.of(Oddities.TEXTS), 1);
        } else {
            String name = chance.of(known);
            object.set(name, chance.oneIn(2) ? plausible(field(schema, name)) : extreme(field(schema, name)));
        }
    }

    private void change(ArrayNode list, JsonNode schema) {
        if (list.isEmpty() || chance.oneIn(4)) {
            list.add(plausible(schema.path("items")));
        } else if (chance.oneIn(4)) {
            list.removeAll();
        } else if (chance.oneIn(3)) {
            list.remove(chance.below(list.size()));
        } else {
            JsonNode item = list.get(chance.below(list.size()));
            int copies = Math.min(chance.of(List.of(1, 1, 1, 10, 600)), MOST_COPIED_BYTES / write(item).length);
            for (int i = 0; i < copies; i++) {
                list.add(item.<JsonNode>deepCopy());
            }
        }
    }

    private JsonNode misfit() {
        return switch (chance.below(7)) {
            case 0, 1 -> NODES.nullNode();
            case 2 -> NODES.objectNode();
            case 3 -> NODES.arrayNode().addNull();
            case 4 -> NODES.booleanNode(true);
            case 5 -> NODES.numberNode(new BigDecimal(chance.of(Oddities.NUMBERS)));
            default -> NODES.textNode(Oddities.any(chance));
        };
    }

    private JsonNode build(JsonNode reference, int depth) {
        JsonNode schema = resolve(reference);
        if (schema.has("oneOf")) {
            return build(pick(schema.path("oneOf")), depth);
        }
        if (schema.has("enum")) {
            return pick(schema.path("enum"));
        }
        return switch (depth > DEEPEST ? "" : schema.path("type").asText()) {
            case "object" -> object(schema, depth);
            case "array" -> NODES.arrayNode().add(build(schema.path("items"), depth + 1));
            case "number" -> NODES.numberNode(chance.of(List.of(0.1, 0.5, 1.0, 1.0, 10.0, 60.0)));
            case "integer" -> NODES.numberNode(chance.of(List.of(1, 5, 30, 100, 1000, 2020, 2030)));
            case "boolean" -> NODES.booleanNode(chance.oneIn(2));
            case "string" -> NODES.textNode(text(schema.path("format").asText()));
            default -> misfit();
        };
    }

    private ObjectNode object(JsonNode schema, int depth) {
        ObjectNode object = NODES.objectNode();
        List<String> names = fieldNames(schema);
        List<String> required = new ArrayList<>();
        schema.path("required").forEach(name -> required.add(name.asText()));
        for (String name : names) {
            if (required.contains(name) || chance.oneIn(required.isEmpty() ? names.size() / 2 + 1 : names.size() + 2)) {
                object.set(name, build(field(schema, name), depth + 1));
            }
        }
        return object;
    }

    private String text(String format) {
        return switch (format) {
            case "date" -> (2015 + chance.below(10)) + "-06-1" + chance.below(10);
            case "date-time" -> (2015 + chance.below(10)) + "-06-01T12:00:00Z";
            case "uuid" -> new UUID(0, chance.below(1000)).toString();
            default -> chance.of(Oddities.IDS);
        };
    }

    /** Of a choice, the one that the value is. */
    private JsonNode describing(JsonNode value, JsonNode reference) {
        JsonNode schema = resolve(reference);
        for (JsonNode option : schema.path("oneOf")) {
            JsonNode choice = resolve(option);
            if (choice.has("properties") == value.isObject()
                    && choice.at("/properties/kind/enum/0").equals(value.path("kind"))
                    && !chance.oneIn(10)) {
                return choice;
            }
        }
        if (schema.isEmpty() && (value.isNumber() || value.isTextual())) {
            return NODES.objectNode().put("type", value.isNumber() ? "number" : "string");
        }
        return schema;
    }

    private List<String> fieldNames(JsonNode schema) {
        List<String> names = names(schema.path("properties"));
        resolve(schema.path("propertyNames")).path("enum").forEach(key -> names.add(key.asText()));
        return names;
    }

    private static JsonNode field(JsonNode schema, String name) {
        JsonNode named = schema.path("properties").path(name);
        return named.isMissingNode() ? schema.path("additionalProperties") : named;
    }

    private JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.path("$ref").asText().substring(1)) : schema;
    }

    private JsonNode pick(JsonNode list) {
        return list.isEmpty() ? MissingNode.getInstance() : list.get(chance.below(list.size()));
    }

    private static List<String> names(JsonNode object) {
        List<String> names = new ArrayList<>();
        object.fieldNames().forEachRemaining(names::add);
        return names;
    }
}
