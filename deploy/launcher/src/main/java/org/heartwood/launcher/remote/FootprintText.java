package org.heartwood.launcher.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A footprint, for reading. */
public final class FootprintText {
    private FootprintText() {}

    public static String of(JsonNode footprint) {
        List<String> lines = new ArrayList<>();
        lines.add(Terminal.text(footprint.at("/product/name")) + ", per "
                + Terminal.declaredUnit(footprint.at("/product/declaredUnit")) + ", over "
                + Terminal.exact(footprint.path("timeHorizonYears")) + " years");
        lines.add("");
        lines.add(row("Forest carbon gap", footprint.at("/parts/forestCarbonGap")));
        lines.add(row("Product storage", footprint.at("/parts/productStorage")));
        lines.add(row("Land-use change", footprint.at("/parts/landUseChange")));
        lines.add(row("Fossil", footprint.at("/parts/fossil")));
        lines.add("  " + "-".repeat(41));
        lines.add(row("Total", footprint.path("total")) + "   (" + interval(footprint.path("interval")) + ")");
        int exact = footprint.at("/interval/withoutUncertainty").size();
        if (exact > 0) {
            lines.add("  The interval leaves out " + (exact == 1 ? "1 input" : exact + " inputs")
                    + " with no stated uncertainty.");
        }
        lines.add("");
        footprint.path("materials").forEach(material -> lines.addAll(material(material)));
        footprint.path("warnings").forEach(warning -> lines.add("  Warning: " + Terminal.text(warning)));
        lines.add("");
        lines.add("  Steps, assumptions and sources: /v1/footprints/" + Terminal.text(footprint.path("id")));
        return String.join("\n", lines);
    }

    private static String interval(JsonNode interval) {
        JsonNode lower = interval.at("/lower/value");
        JsonNode upper = interval.at("/upper/value");
        return lower.equals(upper)
                ? "no uncertainty was stated"
                : "95% interval " + Terminal.number(lower) + " to " + Terminal.number(upper);
    }

    private static List<String> material(JsonNode material) {
        List<String> lines = new ArrayList<>();
        lines.add("  " + Terminal.text(material.path("name")) + ", " + Terminal.amount(material.path("dryMass"))
                + " dry: " + Terminal.amount(material.path("total")));
        if (material.hasNonNull("stand")) {
            lines.add("    from stand " + Terminal.text(material.at("/stand/id")) + ", which held "
                    + Terminal.amount(material.at("/stand/stock")) + " on "
                    + Terminal.text(material.at("/stand/measuredOn")));
        }
        if (material.hasNonNull("harvest")) {
            lines.add("    its harvest still stores " + Terminal.amount(material.at("/harvest/stored"))
                    + " after 100 years (scale tickets: " + Terminal.text(material.at("/harvest/tickets")) + ")");
        }
        return lines;
    }

    private static String row(String name, JsonNode amount) {
        return String.format(Locale.ROOT, "  %-20s%21s", name, Terminal.amount(amount));
    }
}
