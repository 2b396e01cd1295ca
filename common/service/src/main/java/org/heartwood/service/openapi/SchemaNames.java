package org.heartwood.service.openapi;

import java.util.Map;
import org.heartwood.json.Schemas;

/** Names a record's schema after its service too, so that the gateway can merge the documents without a clash. */
public final class SchemaNames {
    private static final Map<String, String> PREFIXES =
            Map.of("inventory", "Inventory", "factors", "Factor", "hwp", "Hwp", "gwpbio", "Gwpbio");

    private SchemaNames() {}

    public static String of(Class<?> type) {
        String name = Schemas.nestedName(type).replaceFirst("^[A-Za-z]+Resource(?=[A-Z])", "");
        String prefix =
                PREFIXES.getOrDefault(type.getPackageName().replaceFirst("^org\\.heartwood\\.(\\w+).*", "$1"), "");
        return name.startsWith(prefix) ? name : prefix + name;
    }
}
