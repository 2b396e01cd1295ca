package org.heartwood.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.UUID;
import java.util.regex.Pattern;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;

/** Reads single values. Nothing is coerced: "5" is not a number, and 2.5 is not a count. */
final class Scalars {
    /** Products of a few such numbers stay far from overflow. */
    private static final double LARGEST_INPUT = 1e15;

    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("\\d{4}-.*");

    private Scalars() {}

    static Object read(JsonNode node, Class<?> type, boolean strict) {
        if (type == double.class || type == Double.class) {
            return number(node, strict);
        }
        if (type == int.class || type == Integer.class) {
            require(node.canConvertToExactIntegral(), node, "a whole number");
            require(node.canConvertToInt(), node, "a whole number within " + Integer.MAX_VALUE + " of 0");
            return node.intValue();
        }
        if (type == long.class || type == Long.class) {
            require(node.canConvertToExactIntegral() && node.canConvertToLong(), node, "a whole 64-bit number");
            return node.longValue();
        }
        if (type == boolean.class || type == Boolean.class) {
            require(node.isBoolean(), node, "true or false");
            return node.booleanValue();
        }
        if (type.isEnum()) {
            return constant(type, node.isValueNode() ? node.asText() : describe(node));
        }
        return fromText(node, type);
    }

    static Object constant(Class<?> enumType, String label) {
        return Labels.find(enumType, label)
                .orElseThrow(() -> Refusal.invalid(Fault.at("", Fault.quote(label) + " is not an accepted value")
                        .accepting(Labels.all(enumType))));
    }

    static void require(boolean holds, JsonNode node, String wanted) {
        if (!holds) {
            throw mismatch(node, wanted);
        }
    }

    /** PostgreSQL cannot store a NUL or half a surrogate pair, and would fail far from the cause. */
    static String storable(String text) {
        int next = 0;
        while (next < text.length()) {
            int code = text.codePointAt(next);
            if (code == 0 || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
                throw Refusal.invalid("", "holds a NUL character or half a surrogate pair");
            }
            next += Character.charCount(code);
        }
        return text;
    }

    private static double number(JsonNode node, boolean strict) {
        require(node.isNumber(), node, "a number");
        double value = node.doubleValue();
        require(Math.abs(value) <= (strict ? LARGEST_INPUT : Double.MAX_VALUE), node, "a number from -1e15 to 1e15");
        return value;
    }

    private static Object fromText(JsonNode node, Class<?> type) {
        String text = node.isTextual() ? node.textValue() : "";
        if (type == String.class) {
            require(node.isTextual(), node, "text in quotes");
            return storable(text);
        }
        if (type == UUID.class) {
            require(UUID_FORM.matcher(text).matches(), node, "a UUID");
            return UUID.fromString(text);
        }
        if (type != LocalDate.class && type != Instant.class) {
            throw new IllegalArgumentException("JSON has no mapping to " + type);
        }
        String wanted = type == LocalDate.class ? "a date such as 2026-03-02" : "a time such as 2026-03-02T14:30:00Z";
        require(FOUR_DIGIT_YEAR.matcher(text).matches(), node, wanted);
        try {
            return type == LocalDate.class
                    ? LocalDate.parse(text)
                    : OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw mismatch(node, wanted);
        }
    }

    private static Refusal mismatch(JsonNode node, String wanted) {
        return Refusal.invalid("", "must be " + wanted + ", but is " + describe(node));
    }

    private static String describe(JsonNode node) {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list" : "an object";
        }
        if (node.isNumber() && Double.isInfinite(node.doubleValue())) {
            return "too far from 0";
        }
        return node.isTextual() ? Fault.quote(node.textValue()) : node.asText();
    }
}
