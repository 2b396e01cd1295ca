package org.heartwood.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import org.heartwood.input.Refusal;

/**
 * The suite's JSON. {@code read} is for what a caller sends, and refuses unknown fields. {@code readLenient} is for
 * messages and stored documents, which a later version may have written. Both throw a {@link Refusal}.
 */
public final class Json {
    public static final int MAX_NESTING = 32;

    /** Each value, name and bracket is one. A tree of so many takes up to 35 MB, however short its text. */
    private static final int MAX_TOKENS_IN_A_BODY = 500_000;

    private static final ObjectMapper MAPPER = mapper(-1);
    private static final ObjectMapper BODIES = mapper(MAX_TOKENS_IN_A_BODY);

    private Json() {}

    public static <T> T read(byte[] json, Class<T> type) {
        return read(parse(json), type);
    }

    public static <T> T read(JsonNode tree, Class<T> type) {
        return type.cast(Binder.bind(tree, type, true));
    }

    /** For a generic type such as a list of records. */
    public static Object readGeneric(JsonNode tree, Type type) {
        return Binder.bind(tree, type, true);
    }

    public static <T> T readLenient(String json, Class<T> type) {
        return readLenient(json.getBytes(StandardCharsets.UTF_8), type);
    }

    public static <T> T readLenient(byte[] json, Class<T> type) {
        return readLenient(parse(json), type);
    }

    public static <T> T readLenient(JsonNode tree, Class<T> type) {
        return type.cast(Binder.bind(tree, type, false));
    }

    public static JsonNode parse(byte[] json) {
        return parse(MAPPER, json);
    }

    /** For a request's body, whose tree must not outgrow the heap. */
    public static JsonNode parseBody(byte[] json) {
        return parse(BODIES, json);
    }

    private static ObjectMapper mapper(long maxTokens) {
        return new ObjectMapper(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(MAX_NESTING)
                                .maxNameLength(1_000)
                                .maxNumberLength(100)
                                .maxTokenCount(maxTokens)
                                .build())
                        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                        .build())
                .enable(
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                        DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
    }

    private static JsonNode parse(ObjectMapper mapper, byte[] json) {
        JsonNode tree;
        try {
            tree = mapper.readTree(json);
        } catch (StreamConstraintsException e) {
            String limit = e.getOriginalMessage().replaceAll(", from `.*`", "");
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The JSON is over a limit: " + limit);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)(: enable `| for `ObjectNode`| \\((start marker|for |bound as)).*", "");
            throw new Refusal(Refusal.Reason.INVALID, "This is not valid JSON" + place + ": " + cause);
        } catch (IOException e) {
            throw new Refusal(Refusal.Reason.INVALID, "This is not valid JSON: " + e.getMessage());
        }
        if (tree.isMissingNode()) {
            throw new Refusal(Refusal.Reason.INVALID, "The body is empty, where JSON was expected");
        }
        return tree;
    }

    public static byte[] write(Object value) {
        try (ByteArrayBuilder bytes = new ByteArrayBuilder(1024)) {
            try (JsonGenerator out = MAPPER.createGenerator(bytes)) {
                Writer.write(value, out);
            }
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Object value) {
        return new String(write(value), StandardCharsets.UTF_8);
    }

    public static JsonNode tree(Object value) {
        return parse(write(value));
    }
}
