package org.heartwood.inventory;

import java.nio.charset.StandardCharsets;
import org.heartwood.json.Json;

/** Builds inputs as a caller would write them, with single quotes for double. */
public final class Given {
    /** The 85 acres of the guide's example. */
    public static final String GUIDE_VOLUMES = """
            'volumes': [
              {'product': 'pine-pulpwood', 'quantity': {'value': 765, 'unit': 'cord'}},
              {'product': 'pine-sawtimber', 'quantity': {'value': 272, 'unit': 'mbf-scribner'}},
              {'product': 'hardwood-pulpwood', 'quantity': {'value': 425, 'unit': 'cord'}},
              {'product': 'hardwood-sawtimber', 'quantity': {'value': 119, 'unit': 'mbf-doyle'}}]""";

    private Given() {}

    public static String json(String fields) {
        return "{" + fields.replace('\'', '"') + "}";
    }

    public static <T> T a(Class<T> type, String fields) {
        return Json.read(json(fields).getBytes(StandardCharsets.UTF_8), type);
    }
}
