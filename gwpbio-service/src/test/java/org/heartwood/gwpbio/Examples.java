package org.heartwood.gwpbio;

import java.nio.charset.StandardCharsets;
import org.heartwood.json.Json;

/** Requests as a caller writes them, with single quotes for double. */
public final class Examples {
    private Examples() {}

    /** The integral of Quantis 2020 eq. 12, typed here apart from the service's tables. */
    public static double summedAirborne(double years) {
        double t = Math.max(0, years);
        return 0.217 * t
                + 0.259 * 172.9 * (1 - Math.exp(-t / 172.9))
                + 0.338 * 18.51 * (1 - Math.exp(-t / 18.51))
                + 0.186 * 1.186 * (1 - Math.exp(-t / 1.186));
    }

    public static String json(String template, Object... arguments) {
        return template.formatted(arguments).replace('\'', '"');
    }

    public static <T> T read(Class<T> type, String template, Object... arguments) {
        return Json.read(json(template, arguments).getBytes(StandardCharsets.UTF_8), type);
    }
}
