package org.heartwood.gwpbio.climate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heartwood.contracts.gwpbio.Co2Response;
import org.heartwood.gwpbio.curves.Exponentials;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.ReferenceTable;
import org.heartwood.tables.Row;

/** The published constants of the climate's response. */
public final class ClimateTables {
    private static final ReferenceData CO2 = ReferenceData.load(ClimateTables.class, "co2-response.csv");
    private static final ReferenceData WARMING = ReferenceData.load(ClimateTables.class, "temperature-response.csv");
    private static final ReferenceData FEEDBACK = ReferenceData.load(ClimateTables.class, "carbon-feedback.csv");
    private static final ReferenceData GASES = ReferenceData.load(ClimateTables.class, "gases.csv");

    private static final Map<Co2Response, Exponentials> AIRBORNE =
            sums(CO2, row -> row.requireChoice(Column.required("response"), Co2Response.class), row -> 1);
    private static final Map<Report, Exponentials> TEMPERATURE =
            sums(WARMING, ClimateTables::report, ClimateTables::rate);

    private ClimateTables() {}

    /** Radiative efficiencies are in W/m2 per ppb, with the indirect effects on ozone and water vapour. */
    record Properties(
            Report report,
            double co2Efficiency,
            double ch4Efficiency,
            double ch4Years,
            double oxidationYield,
            double oxidationYears,
            double n2oEfficiency,
            double n2oYears,
            double ch4LostPerN2o) {}

    public static List<ReferenceTable> all() {
        return List.of(CO2.table(), WARMING.table(), FEEDBACK.table(), GASES.table());
    }

    static Exponentials airborne(Co2Response response) {
        return Objects.requireNonNull(AIRBORNE.get(response));
    }

    /** In K, after 1 W/m2 for a year. */
    static Exponentials temperature(Report report) {
        return Objects.requireNonNull(TEMPERATURE.get(report));
    }

    /** The kg of carbon that land and sea lack, after 1 K of warming for a year. */
    static Exponentials carbonReleasedByWarming() {
        return FEEDBACK.map(row -> term(row).times(number(row, "sensitivity"))).stream()
                .reduce(Exponentials::plus)
                .orElseThrow();
    }

    static Properties properties(Report report) {
        return GASES.map(ClimateTables::properties).stream()
                .filter(properties -> properties.report() == report)
                .findFirst()
                .orElseThrow();
    }

    private static Properties properties(Row row) {
        return new Properties(
                report(row),
                number(row, "co2 efficiency"),
                number(row, "ch4 direct") + number(row, "ch4 indirect"),
                number(row, "ch4 lifetime"),
                number(row, "oxidation yield"),
                number(row, "oxidation lifetime"),
                number(row, "n2o direct") + number(row, "n2o indirect"),
                number(row, "n2o lifetime"),
                number(row, "ch4 lost per n2o"));
    }

    /** The sum of the scaled terms under each key. */
    private static <K> Map<K, Exponentials> sums(
            ReferenceData data, Function<Row, K> key, ToDoubleFunction<Row> scale) {
        return data.map(row -> Map.entry(key.apply(row), term(row).times(scale.applyAsDouble(row)))).stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, Exponentials::plus));
    }

    private static Exponentials term(Row row) {
        return Exponentials.of(number(row, "weight"), rate(row));
    }

    private static double rate(Row row) {
        Double timescale = row.number(Column.required("timescale"));
        return timescale == null ? 0 : 1 / timescale;
    }

    private static Report report(Row row) {
        return row.requireChoice(Column.required("report"), Report.class);
    }

    private static double number(Row row, String column) {
        return row.requireNumber(Column.required(column));
    }
}
