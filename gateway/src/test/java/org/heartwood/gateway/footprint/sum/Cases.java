package org.heartwood.gateway.footprint.sum;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.json.Json;

/** Requests, and answers as the services would give them, written as JSON with single quotes. */
final class Cases {
    static final String SPRUCE = "{'kind': 'managed-forest', 'forestType': 'norway-spruce', 'rotationYears': 100}";
    static final String CLEARED = "{'kind': 'cleared-forest', 'stand': 'north', 'driver': 'crops'}";

    private Cases() {}

    static String material(String name, String amount, String origin) {
        return "{'name': '%s', %s, 'origin': %s, 'use': {'lifetimeYears': 50}}".formatted(name, amount, origin);
    }

    static String dry(double kilograms) {
        return "'dryMass': {'value': " + kilograms + ", 'unit': 'kg'}";
    }

    static FootprintRequest product(String moreFields, List<String> materials) {
        return read(
                "{'product': {'name': 'beam', 'declaredUnit': {'value': 1, 'unit': 'piece'}}, %s 'materials': %s}"
                        .formatted(moreFields, materials),
                FootprintRequest.class);
    }

    static Findings findings(List<String> materials) {
        return read(
                "{'timeHorizonYears': 100, 'assumptions': [], 'gwpBioFactorSet': 'a', 'materials': " + materials + "}",
                Findings.class);
    }

    static String managed(double gwpBioForest, double gwpBioProduct, double extractionFactor) {
        return """
                {'biogenic': {'gwpBioForest': %s, 'gwpBioProduct': %s, 'extractionFactor': %s,
                              'steps': [], 'assumptions': []}}""".formatted(gwpBioForest, gwpBioProduct, extractionFactor);
    }

    /** Ten hectares with 100 tC/ha above ground, and a factor of 600 tCO2e/ha that is uncertain by 20%. */
    static String cleared(double woodTonnes, double weight) {
        String stand = """
                {'kind': 'measured', 'stock': {'value': 1000, 'unit': 'tC'}, 'steps': [], 'assumptions': [],
                 'measurement': {'stand': 'north', 'version': 3, 'measurement': '00000000-0000-0000-0000-000000000001',
                     'measuredOn': '2020-05-01', 'area': {'value': 10, 'unit': 'ha'}, 'pools': {'aboveGround': 100}}}""";
        String co2 = "{'value': 999, 'unit': 'tCO2e'}";
        return """
                {'biogenic': {'gwpBioForest': 0.1, 'gwpBioProduct': 0, 'extractionFactor': 1, 'steps': [], 'assumptions': []},
                 'stand': %1$s, 'clearedStand': %1$s,
                 'harvest': {'version': 7, 'tickets': 4, 'wood': {'value': %2$s, 'unit': 'tC'},
                     'harvested': %3$s, 'stored': %3$s, 'emitted': %3$s, 'steps': [], 'assumptions': []},
                 'factor': {'kind': 'found', 'stratumVersion': 3, 'driverVersion': 2, 'weight': %4$s,
                     'committedGross': {'value': 600, 'unit': 'tCO2e/ha', 'uncertaintyPercent': 20},
                     'steps': [], 'assumptions': []}}""".formatted(stand, woodTonnes, co2, weight);
    }

    static <T> T read(String json, Class<T> type) {
        return Json.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), type);
    }
}
