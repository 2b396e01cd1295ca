package org.heartwood.gwpbio;

import java.nio.charset.StandardCharsets;
import org.heartwood.json.Json;

/** Requests as a caller writes them, with single quotes for double. */
public final class Examples {
    private Examples() {}

    public static String json(String template, Object... arguments) {
        return template.formatted(arguments).replace('\'', '"');
    }

    public static <T> T read(Class<T> type, String template, Object... arguments) {
        return Json.read(json(template, arguments).getBytes(StandardCharsets.UTF_8), type);
    }
}
