package org.heartwood.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Named;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    enum Grade {
        SAW_LOG,
        PULP
    }

    sealed interface Place {
        record OldForest(CarbonDensity soil) implements Place {}

        record Yard() implements Place {}
    }

    record Weighing(Mass mass, @Nullable LocalDate date) {
        Weighing {
            new Checks().positive("mass", mass).verify();
        }
    }

    record Load(
            int logs,
            Grade grade,
            @Inline Weighing weighing,
            @Nullable Place place,
            @Nullable Map<Grade, Double> shares,
            @Named("void") @Nullable Boolean cancelled,
            @Nullable String note) {
        Load {
            new Checks()
                    .between("logs", logs, 1, 99)
                    .rule(grade == Grade.PULP || place != null, "place", "is required for saw logs")
                    .verify();
        }
    }

    record Truck(List<Load> loads) {}

    record Result(double factor) {}

    private static final String MASS = "'mass': {'value': 2, 'unit': 't'}";

    @Test
    void readsBackWhatItWrites() {
        Load load = new Load(
                3,
                Grade.SAW_LOG,
                new Weighing(Mass.ofTonnes(0.1 + 0.2), LocalDate.of(2026, 3, 2)),
                new Place.OldForest(CarbonDensity.ofTonnesPerHectare(45)),
                Map.of(Grade.PULP, 1.0),
                true,
                null);

        assertThat(Json.text(load)).isEqualTo("""
                {"logs":3,"grade":"saw-log","mass":{"value":0.30000000000000004,"unit":"t"},"date":"2026-03-02",\
                "place":{"kind":"old-forest","soil":{"value":45.0,"unit":"tC/ha"}},"shares":{"pulp":1.0},"void":true}""");
        assertThat(Json.read(Json.write(load), Load.class)).isEqualTo(load);
    }

    @Test
    void aPrewrittenPartChangesNothingWhereverItStands() {
        record Label(@Nullable String text) {}
        record Stack(
                @Nullable Integer before,
                @Inline Label label,
                @Nullable Integer after) {}

        for (String text : Arrays.asList(null, "\"Ek\" \u00e5 \ud83c\udf32".repeat(3000))) {
            for (Integer before : Arrays.asList(null, 1)) {
                for (Integer after : Arrays.asList(null, 2)) {
                    Stack stack = new Stack(before, new Label(text), after);
                    assertThat(Json.write(new Prewritten<>(stack, stack.label())))
                            .isEqualTo(Json.write(stack));
                }
            }
        }
    }

    @Test
    void listsEveryFaultByItsPointer() {
        Refusal refusal = refusal("""
                {'loads': [{'logs': 500, 'grade': 'veneer', 'mass': {'value': -1, 'unit': 'kg'}, 'a/b': 1},
                           {'logs': 1, 'grade': 'pulp', 'mass': {'value': 1}, 'place': {'kind': 'sea'}}]}""", Truck.class);

        assertThat(refusal.faults())
                .extracting(Fault::pointer)
                .containsExactlyInAnyOrder(
                        "/loads/0/a~1b",
                        "/loads/0/grade",
                        "/loads/0/mass",
                        "/loads/0/logs",
                        "/loads/1/mass/unit",
                        "/loads/1/place/kind");
        assertThat(refusal.faults())
                .extracting(Fault::accepted)
                .contains(
                        List.of("saw-log", "pulp"),
                        List.of("old-forest", "yard"),
                        List.of("g", "kg", "t", "lb", "short-ton"));
    }

    @Test
    void aBareNumberStandsOnlyForAnAmountWithANaturalUnit() {
        assertThat(Json.read(bytes("{'kind': 'old-forest', 'soil': 45}"), Place.class))
                .isEqualTo(new Place.OldForest(CarbonDensity.ofTonnesPerHectare(45)));
        assertThat(refusal("{'mass': 45}", Weighing.class)).hasMessageContaining("must be an object with value, unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'logs': '5'                          | must be a whole number
            'logs': 2.5                          | must be a whole number
            'logs': 99999999999                  | within 2147483647
            'logs': null                         | /logs: is required
            'logs': 1, 'logs': 2                 | Duplicate field
            'logs': 1, 'shares': {}, 'shares': {} | Duplicate field
            'logs': 1, 'note': 'a\\ud83c'        | surrogate
            'logs': 1, 'date': '2026-02-30'      | a date such as
            'logs': 1, 'void': 'yes'             | true or false
            'logs': 1, 'note': 'a\\u0000'        | NUL
            'logs': 1, 'shares': {'pulp': 1e999} | from -1e15 to 1e15
            'logs': 1, 'shares': {'pulp': NaN}   | not valid JSON at line 1
            'logs': 1, 'shares': {'bark': 1}     | /shares/bark
            """)
    void coercesNothing(String fields, String message) {
        assertThat(refusal("{'grade': 'pulp', " + MASS + ", " + fields + "}", Load.class))
                .hasMessageContaining(message);
    }

    @Test
    void aLenientReaderIgnoresFieldsOfALaterVersion() {
        byte[] later = bytes("{" + MASS + ", 'scale': 7}");

        assertThat(Json.readLenient(later, Weighing.class).mass()).isEqualTo(Mass.ofTonnes(2));
        assertThatThrownBy(() -> Json.read(later, Weighing.class))
                .hasMessageContaining("\"scale\" is not a known field");
    }

    @Test
    void readsAFileSavedWithAByteOrderMark() {
        assertThat(Json.read("\uFEFF{\"factor\": 2}".getBytes(UTF_8), Result.class))
                .isEqualTo(new Result(2));
        assertThat(Json.read("{\"factor\": 2}".getBytes(UTF_16), Result.class)).isEqualTo(new Result(2));
    }

    @Test
    void refusesDeepNestingAndCapsItsListOfFaults() {
        assertThat(refusal("[".repeat(40) + "]".repeat(40), Truck.class).reason())
                .isEqualTo(Refusal.Reason.TOO_LARGE);
        assertThat(refusal("{'loads': [" + "7,".repeat(5000) + "7]}", Truck.class)
                        .faults())
                .hasSize(Refusal.MAX_FAULTS);
    }

    @Test
    void neverWritesNotANumber() {
        assertThatThrownBy(() -> Json.write(new Result(Double.NaN))).hasMessageContaining("no finite result");
    }

    private static Refusal refusal(String json, Class<?> type) {
        return catchThrowableOfType(Refusal.class, () -> Json.read(bytes(json), type));
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
