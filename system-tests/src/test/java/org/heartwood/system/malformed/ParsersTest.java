package org.heartwood.system.malformed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.activity.EmissionsRequest;
import org.heartwood.factors.calculation.CalculationRequest;
import org.heartwood.factors.files.ActivityFile;
import org.heartwood.factors.files.FileOptions;
import org.heartwood.factors.files.StrataFile;
import org.heartwood.gateway.batch.catalogue.Catalogue;
import org.heartwood.gateway.batch.catalogue.CatalogueProduct;
import org.heartwood.gateway.batch.catalogue.Entry;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.gwpbio.timeline.FlowFile;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.heartwood.hwp.products.decay.DecayFile;
import org.heartwood.hwp.products.decay.DecayOptions;
import org.heartwood.hwp.products.national.FaostatFile;
import org.heartwood.hwp.products.national.NationalOptions;
import org.heartwood.hwp.products.pools.PoolFile;
import org.heartwood.hwp.products.pools.PoolRequest;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.cruise.Cruise;
import org.heartwood.inventory.cruise.CruiseOptions;
import org.heartwood.inventory.stands.FieldReport;
import org.heartwood.json.Json;
import org.heartwood.system.malformed.Request.Format;
import org.heartwood.tables.TableOptions;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input is read or refused, and nothing else. The time limit only turns a hang into a failure. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParsersTest {
    private static final TableOptions DETECT = TableOptions.DETECT;

    @TempDir
    Path folder;

    private int read;
    private int refused;

    private interface Reader {
        Object read(Path file) throws IOException;
    }

    private interface Attempt {
        void run() throws IOException;
    }

    static Stream<Arguments> files() {
        CruiseOptions cruise = options("{'equation': 'jenkins-2003', 'plotAreaHa': 0.1}", CruiseOptions.class);
        NationalOptions national = options("{'approach': 'stock-change', 'opening': 'empty'}", NationalOptions.class);
        DecayOptions decay = options("{'halfLifeYears': 35}", DecayOptions.class);
        PoolFile.Settings pools = options("{}", PoolFile.Settings.class);
        return Stream.of(
                file("/v1/footprint-batches", ParsersTest::catalogue),
                file("/v1/inventory/cruises", path -> Cruise.calculate(path, cruise)),
                file(
                        "/v1/emission-factors/strata",
                        path -> StrataFile.read(path, FileOptions.DETECT, null, new Explanation())),
                file(
                        "/v1/emission-factors/emissions/from-file",
                        path -> ActivityFile.read(path, FileOptions.DETECT, null)),
                file("/v1/hwp/national", path -> FaostatFile.calculate(path, DETECT, national)),
                file("/v1/hwp/decay", path -> DecayFile.calculate(path, DETECT, decay)),
                file("/v1/hwp/pools", path -> PoolFile.calculate(path, DETECT, pools)),
                file("/v1/gwpbio/timeline/file", options("{}", FlowFile.class)::run));
    }

    static Stream<Arguments> bodies() {
        return Stream.of(
                Arguments.of("/v1/footprints", FootprintRequest.class),
                Arguments.of("/v1/inventory/stands/{id}/measurements", FieldReport.class),
                Arguments.of("/v1/emission-factors/calculations", CalculationRequest.class),
                Arguments.of("/v1/emission-factors/emissions", EmissionsRequest.class),
                Arguments.of("/v1/hwp/pools", PoolRequest.class),
                Arguments.of("/v1/hwp/accounting/studies", StudyRequest.class));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aDamagedFileIsReadOrRefused(String route, Reader reader) throws IOException {
        Chance chance = new Chance(route);
        Damage damage = new Damage(chance);
        List<String> tables = samples(route, Format.TABLE);
        List<String> lines = route.endsWith("batches") ? samples(route, Format.JSON) : List.of();
        for (int round = 0; round < 5 * Chance.ROUNDS; round++) {
            String table = damage.table(chance.oneIn(2) ? chance.of(tables) : damage.table(chance.of(tables)));
            byte[] whole = chance.oneIn(8) ? damage.workbook(table) : table.getBytes(UTF_8);
            byte[] bytes = !lines.isEmpty() && chance.oneIn(3)
                    ? damage.bytes((chance.of(lines) + "\r\n" + chance.of(lines)).getBytes(UTF_8))
                    : chance.oneIn(4) ? damage.bytes(whole) : whole;
            Path file = Files.write(folder.resolve("damaged"), bytes);
            attempt(bytes, () -> Json.write(reader.read(file)));
        }
        assertBothOutcomes();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bodies")
    void damagedJsonIsRefusedOrSurvivesBeingWrittenAndReadAgain(String route, Class<?> type) {
        Chance chance = new Chance(route);
        JsonNode schema = Shapes.schemaOf(type);
        Shapes shapes = new Shapes(schema, chance);
        List<JsonNode> taken = samples(route, Format.JSON).stream()
                .map(json -> Shapes.parse(json.getBytes(UTF_8)))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int round = 0; round < 15 * Chance.ROUNDS; round++) {
            JsonNode tree = shapes.mutate(chance.of(taken), schema);
            byte[] whole = Shapes.write(tree);
            byte[] bytes = chance.oneIn(5) ? new Damage(chance).bytes(whole) : whole;
            attempt(bytes, () -> {
                String written = Json.text(Json.read(bytes, type));
                assertThat(Json.text(Json.readLenient(written, type))).isEqualTo(written);
                if (whole.length < 4_000) {
                    taken.add(Shapes.parse(written.getBytes(UTF_8)));
                }
            });
        }
        assertBothOutcomes();
    }

    private void attempt(byte[] input, Attempt attempt) {
        try {
            attempt.run();
            read++;
        } catch (Refusal refusal) {
            assertThat(refusal.faults()).isNotEmpty();
            assertThat(refusal.reason().status()).isBetween(400, 422);
            Json.write(refusal.faults());
            refused++;
        } catch (IOException | RuntimeException e) {
            throw new AssertionError("Neither read nor refused: " + new String(input, ISO_8859_1), e);
        }
    }

    private void assertBothOutcomes() {
        assertThat(read).isGreaterThan(refused / 15);
        assertThat(refused).isPositive();
    }

    /** Each product's request or faults, as a batch finds them. */
    private static List<Object> catalogue(Path file) throws IOException {
        Catalogue catalogue = Catalogue.of(file, DETECT, List.of());
        List<Entry> entries = new ArrayList<>();
        catalogue.read(entries::add);
        List<Object> outcomes = new ArrayList<>();
        for (List<Entry> rows :
                entries.stream().collect(Collectors.groupingBy(Entry::product)).values()) {
            CatalogueProduct product = new CatalogueProduct(catalogue.layout(), rows);
            try {
                outcomes.add(product.request());
            } catch (Refusal refusal) {
                List<Fault> located =
                        refusal.faults().stream().map(product::locate).toList();
                assertThat(located).isNotEmpty().allMatch(fault -> fault.row() != null);
                outcomes.add(located);
            }
            outcomes.add(String.valueOf(product.label()));
        }
        return outcomes;
    }

    private static Arguments file(String route, Reader reader) {
        return Arguments.of(route, reader);
    }

    private static <T> T options(String json, Class<T> type) {
        return Json.read(json.replace('\'', '"').getBytes(UTF_8), type);
    }

    private static List<String> samples(String route, Format format) {
        return Request.samples().stream()
                .filter(sample -> sample.path().equals(route) && sample.format() == format)
                .map(Request::body)
                .toList();
    }
}
