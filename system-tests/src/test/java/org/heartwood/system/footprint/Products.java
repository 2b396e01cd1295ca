package org.heartwood.system.footprint;

/** Footprint requests. */
final class Products {
    static final String ROUTE = "/v1/footprints";
    static final String SPRUCE =
            "{\"kind\": \"managed-forest\", \"forestType\": \"norway-spruce\", \"rotationYears\": 100}";

    private Products() {}

    static String chair(String origin) {
        return """
                {"product": {"name": "Chair", "declaredUnit": {"value": 1, "unit": "piece"}},
                 "materials": [{"name": "wood", "dryMass": {"value": 20, "unit": "kg"}, "use": {"category": "furnishing"},
                                "origin": %s}],
                 "fossil": [{"name": "making", "emissions": {"value": 12, "unit": "kgCO2e"}}]}""".formatted(origin);
    }

    /** On one line. */
    static String beam(String name, double kilograms) {
        return """
                {"product": {"name": "%s", "declaredUnit": {"value": 1, "unit": "m3"}}, \
                "materials": [{"name": "wood", "dryMass": {"value": %s, "unit": "kg", "uncertaintyPercent": 10}, \
                "origin": %s, "extractionFactor": 1, "use": {"lifetimeYears": 50}, "endOfLife": {"incineration": 1}}], \
                "fossil": [{"name": "making", "emissions": {"value": 95, "unit": "kgCO2e"}}]}""".formatted(name, kilograms, SPRUCE);
    }
}
