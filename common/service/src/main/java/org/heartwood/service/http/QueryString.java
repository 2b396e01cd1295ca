package org.heartwood.service.http;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.json.RecordShape;

/** Fills a record from a query string by the rules of a JSON body. A list takes a repeated parameter. */
final class QueryString {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE]-?\\d{1,2})?");
    private static final Set<Type> NUMBERS =
            Set.of(int.class, Integer.class, long.class, Long.class, double.class, Double.class);

    private QueryString() {}

    static <T> T bind(Map<String, List<String>> parameters, Class<T> options) {
        ObjectNode tree = NODES.objectNode();
        parameters.forEach((name, values) ->
                tree.set(name, node(name, values, typeOf(name, options).orElse(String.class))));
        try {
            return Json.read(tree, options);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.reason(),
                    refusal.faults().stream().map(QueryString::inQuery).toList());
        }
    }

    private static Optional<Type> typeOf(String name, Class<?> options) {
        return RecordShape.of(options).fields().stream()
                .flatMap(field -> field.inline()
                        ? typeOf(name, field.rawType()).stream()
                        : Optional.of(field.type()).filter(type -> field.name().equals(name)).stream())
                .findFirst();
    }

    private static JsonNode node(String name, List<String> values, Type type) {
        if (type instanceof ParameterizedType list) {
            ArrayNode items = NODES.arrayNode();
            values.forEach(value -> items.add(scalar(value, list.getActualTypeArguments()[0])));
            return items;
        }
        if (values.size() > 1) {
            throw Refusal.invalid(Fault.inParameter(name, "is given more than once"));
        }
        return scalar(values.isEmpty() ? "" : values.get(0), type);
    }

    private static JsonNode scalar(String text, Type type) {
        if (NUMBERS.contains(type) && NUMBER.matcher(text).matches()) {
            return NODES.numberNode(new BigDecimal(text));
        }
        boolean isFlag =
                (type == boolean.class || type == Boolean.class) && (text.equals("true") || text.equals("false"));
        return isFlag ? NODES.booleanNode(text.equals("true")) : NODES.textNode(text);
    }

    private static Fault inQuery(Fault fault) {
        String pointer = fault.pointer();
        String parameter = pointer == null || pointer.isEmpty()
                ? null
                : JsonPointer.compile(pointer).getMatchingProperty();
        return new Fault(fault.detail(), null, parameter, null, null, fault.accepted());
    }
}
