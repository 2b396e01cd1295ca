package org.heartwood.factors;

import java.nio.charset.StandardCharsets;
import org.heartwood.factors.calculation.CalculationRequest;
import org.heartwood.factors.calculation.FactorCalculator;
import org.heartwood.factors.calculation.FactorReport;
import org.heartwood.json.Json;

/** Inputs for tests, in JSON with single quotes. */
public final class Given {
    /** The forest of "country A" in Winrock EF-D. */
    public static final String COUNTRY_A = """
            {'aboveGround': {'value': 170.6, 'uncertaintyPercent': 9.2},
             'belowGround': {'value': 40.1, 'uncertaintyPercent': 9.2},
             'deadwood': {'value': 11.5, 'uncertaintyPercent': 19.8},
             'litter': {'value': 1.9, 'uncertaintyPercent': 50.1},
             'nonTree': {'value': 3.8, 'uncertaintyPercent': 34.4}, 'soil': 102}""";

    /** Its conversion to cropland. */
    public static final String CROPLAND = """
            {'after': {'nonTree': {'value': 5, 'uncertaintyPercent': 75}}, 'soil': {'landUseFactor': 0.48},
             'fire': {'combustionFactor': 0.36, 'vegetation': 'tropical-forest'},
             'woodProducts': [{'volume': 15, 'density': 0.6}]}""";

    private Given() {}

    public static String json(String text) {
        return text.replace('\'', '"');
    }

    public static <T> T read(String text, Class<T> type) {
        return Json.read(json(text).getBytes(StandardCharsets.UTF_8), type);
    }

    /** The object with more fields. */
    public static String with(String object, String fields) {
        return "{" + fields + ", " + object.substring(1);
    }

    public static String request(String stratum, String driver, String... more) {
        String request = "{'stratum': " + stratum + ", 'driver': " + driver + "}";
        return more.length == 0 ? request : with(request, String.join(", ", more));
    }

    public static FactorReport factor(String stratum, String driver, String... more) {
        return FactorCalculator.calculate(read(request(stratum, driver, more), CalculationRequest.class));
    }
}
