package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.heartwood.hwp.accounting.studies.CountryResult;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;

/** Builds inputs as a caller would write them, with single quotes for double. */
final class Given {
    static final String WORLD = "'world': 'matthews-heaton'";
    static final String EVERYTHING = "'cross': ['index', 'hwp-approach', 'baseline', 'assigned-amount']";

    private Given() {}

    static String json(String fields) {
        return "{" + fields.replace('\'', '"') + "}";
    }

    static <T> T a(Class<T> type, String fields) {
        return Json.read(json(fields).getBytes(StandardCharsets.UTF_8), type);
    }

    static Study study(String... fields) {
        return Study.of(a(StudyRequest.class, String.join(", ", fields)));
    }

    /** The fields of a country, in hectares and tC. */
    static String country(String name, double land, double commercial, double oldGrowth, double change, double fossil) {
        return String.format(
                Locale.ROOT,
                "'name': '%s', 'landArea': %s, 'commercialForest': %s, 'oldGrowthForest': %s,"
                        + " 'forestChangePercent': %s, 'fossilEmissions': {'value': %s, 'unit': 'tC'}",
                name,
                hectares(land),
                hectares(commercial),
                hectares(oldGrowth),
                change,
                fossil);
    }

    static String hectares(double value) {
        return "{'value': " + value + ", 'unit': 'ha'}";
    }

    static String countries(String... countries) {
        return "'baseYear': 2000, 'countries': [{" + String.join("}, {", countries) + "}]";
    }

    static CountryResult named(Study study, String name) {
        return study.countries().stream()
                .filter(country -> country.outcome().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static CountryResult.Row row(Study study, String name, int year) {
        return named(study, name).series().get(year - study.baseYear());
    }

    static double percent(Outcome outcome) {
        return Objects.requireNonNull(outcome.changePercent());
    }

    /** The pointers of the faults for which a request is refused with 400. */
    static List<String> faults(Class<?> type, String... fields) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> a(type, String.join(", ", fields)));
        return refusal == null || refusal.reason() != Refusal.Reason.INVALID
                ? List.of()
                : refusal.faults().stream()
                        .map(fault -> String.valueOf(fault.pointer()))
                        .toList();
    }
}
