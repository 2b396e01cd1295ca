package org.heartwood.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes what {@link Binder} reads. Absent fields are left out, and numbers are not rounded. */
final class Writer {
    private final JsonGenerator out;
    private final @Nullable Prewritten<?> prewritten;

    private Writer(JsonGenerator out, @Nullable Prewritten<?> prewritten) {
        this.out = out;
        this.prewritten = prewritten;
    }

    static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Prewritten<?> prewritten) {
            new Writer(out, prewritten).write(prewritten.value());
        } else {
            new Writer(out, null).write(value);
        }
    }

    private void write(@Nullable Object value) throws IOException {
        if (value == null) {
            out.writeNull();
        } else if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Integer || value instanceof Long) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Enum<?> constant) {
            out.writeString(Labels.of(constant));
        } else if (value instanceof LocalDate || value instanceof Instant || value instanceof UUID) {
            out.writeString(value.toString());
        } else {
            container(value);
        }
    }

    private void container(Object value) throws IOException {
        if (value instanceof Record) {
            out.writeStartObject();
            fields(value);
            out.writeEndObject();
        } else if (value instanceof JsonNode tree) {
            out.writeTree(tree);
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(
                        entry.getKey() instanceof Enum<?> key
                                ? Labels.of(key)
                                : entry.getKey().toString());
                write(entry.getValue());
            }
            out.writeEndObject();
        } else {
            throw new IllegalArgumentException("JSON has no mapping from " + value.getClass());
        }
    }

    private void fields(Object record) throws IOException {
        RecordShape shape = RecordShape.of(record.getClass());
        if (shape.kind() != null) {
            out.writeStringField(RecordShape.KIND, shape.kind());
        }
        for (RecordShape.Field field : shape.fields()) {
            Object value = field.valueIn(record);
            if (value != null && field.inline()) {
                inline(value);
            } else if (value != null) {
                out.writeFieldName(field.encodedName());
                write(value);
            }
        }
    }

    /** The generator does not count raw fields, so its commas are right only after a field that it wrote itself. */
    @SuppressWarnings("ReferenceEquality")
    private void inline(Object record) throws IOException {
        if (prewritten == null
                || record != prewritten.part()
                || !out.getOutputContext().hasCurrentIndex()) {
            fields(record);
        } else if (prewritten.partJson().length > "{}".length()) {
            out.writeRaw(',');
            out.flush();
            ((OutputStream) out.getOutputTarget()).write(prewritten.partJson(), 1, prewritten.partJson().length - 2);
        }
    }

    private void number(double number) throws IOException {
        if (!Double.isFinite(number)) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "These inputs give no finite result for "
                            + out.getOutputContext().pathAsPointer());
        }
        // Adding zero turns -0.0 into 0.0.
        out.writeNumber(number + 0.0);
    }
}
