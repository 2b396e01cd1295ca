package org.heartwood.benchmarks.load;

import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Jdbc;
import org.heartwood.testing.Suite;

/** Stored stands, and products that differ in every figure, so that no answer can be reused. */
final class Catalogue {
    private static final int TICKETS_A_STAND = 100;
    private static final String[] FORESTS = {"norway-spruce", "loblolly-pine", "douglas-fir"};

    private final Suite suite;
    private final Http gateway;
    private final Random dice = new Random(1);
    private int stands;

    Catalogue(Suite suite) {
        this.suite = suite;
        this.gateway = suite.http(Service.GATEWAY);
        gateway.put("/v1/emission-factors/drivers/crops", """
                {"after": {"nonTree": 5}, "soil": {"landUseFactor": 0.48, "managementFactor": 1, "inputFactor": 1},
                 "fire": {"combustionFactor": 0.36, "vegetation": "tropical-forest"}}""").expect(201);
    }

    /** Needs gwpbio-service alone. */
    String managed() {
        return product(String.format(
                Locale.ROOT,
                "\"kind\": \"managed-forest\", \"forestType\": \"%s\", \"rotationYears\": %.2f",
                FORESTS[dice.nextInt(FORESTS.length)],
                dice.nextDouble(25, 100)));
    }

    /** Needs all four services. */
    String cleared() {
        return product(
                "\"kind\": \"cleared-forest\", \"driver\": \"crops\", \"stand\": \"s" + dice.nextInt(stands) + "\"");
    }

    String either() {
        return dice.nextBoolean() ? managed() : cleared();
    }

    void growTo(int count) {
        for (; stands < count; stands++) {
            String stand = "s" + stands;
            gateway.put("/v1/inventory/stands/" + stand, "{\"area\": {\"value\": 30, \"unit\": \"ha\"}, \"soil\": 45}")
                    .expect(201);
            gateway.post("/v1/inventory/stands/" + stand + "/measurements", """
                    {"measuredOn": "2026-01-15", "volumes": [{"product": "pine-pulpwood", "quantity": {"value": %d, "unit": "cord"}}]}""".formatted(1500 + dice.nextInt(1000)))
                    .expect(201);
            String tickets = IntStream.range(0, TICKETS_A_STAND)
                    .mapToObj(number -> """
                            {"mill": "%s", "ticket": "%d", "stand": "%1$s", "date": "2026-03-02", "product": "pine-pulpwood",
                             "quantity": {"value": %d, "unit": "t"}}""".formatted(stand, number, 15 + dice.nextInt(15)))
                    .collect(Collectors.joining(",", "[", "]"));
            gateway.post("/v1/hwp/scale-tickets", tickets).expect(202);
        }
        Suite.eventually(() -> {
            long stored = suite.database(Service.HWP).number("select count(*) from ticket_revision");
            long strata = suite.database(Service.EMISSION_FACTORS).number("select count(*) from stratum");
            if (stored < (long) count * TICKETS_A_STAND || strata < count) {
                throw new AssertionError("Only " + stored + " tickets and " + strata + " strata are stored");
            }
        });
    }

    /** Those of the long run would take too long to copy nine times. */
    void dropFootprints() {
        suite.database(Service.GATEWAY).execute("truncate footprint, footprint_dependency cascade");
        suite.database(Service.GATEWAY).execute("checkpoint");
    }

    /** Ten times the stands and tickets, through the API, and nine more copies of each footprint and what it used. */
    void growTenfold() {
        growTo(10 * stands);
        Jdbc database = suite.database(Service.GATEWAY);
        database.execute("""
                insert into footprint (tenant, id, request, summary, assessment)
                select tenant, md5(id::text || copy)::uuid, request, summary, assessment
                from footprint, generate_series(1, 9) copy""");
        database.execute("""
                insert into footprint_dependency (tenant, source, name, version, dated_from, dated_until, footprint)
                select tenant, source, name, version, dated_from, dated_until, md5(footprint::text || copy)::uuid
                from footprint_dependency, generate_series(1, 9) copy""");
        database.execute("vacuum analyze");
        database.execute("checkpoint");
    }

    String describe() {
        Jdbc database = suite.database(Service.GATEWAY);
        return String.format(
                Locale.ROOT,
                "%,d footprints (%,d MB), %,d stands and %,d tickets stored",
                database.number("select count(*) from footprint"),
                database.number("select pg_database_size(current_database()) / 1000000"),
                stands,
                stands * TICKETS_A_STAND);
    }

    private String product(String origin) {
        return String.format(
                Locale.ROOT,
                """
                {"product": {"name": "Product %d", "declaredUnit": {"value": 1, "unit": "piece"}},
                 "materials": [{"name": "wood", "dryMass": {"value": %.3f, "unit": "kg", "uncertaintyPercent": 5},
                   "origin": {%s}, "use": {"lifetimeYears": %.2f}, "endOfLife": {"incineration": 0.7, "landfill-wood": 0.3}}],
                 "fossil": [{"name": "making", "emissions": {"value": %.3f, "unit": "kgCO2e"}}]}""",
                dice.nextInt(1_000_000),
                dice.nextDouble(1, 500),
                origin,
                dice.nextDouble(0, 80),
                dice.nextDouble(1, 100));
    }
}
