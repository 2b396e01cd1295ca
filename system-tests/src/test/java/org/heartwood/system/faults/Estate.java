package org.heartwood.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.heartwood.testing.Suite;

/** Stands that are measured, harvested and drawn on, beside a simple model of what the suite has acknowledged. */
final class Estate {
    static final double HECTARES = 10;
    private static final LocalDate FIRST_DAY = LocalDate.of(1980, 1, 1);

    final String name = "estate-" + UUID.randomUUID();
    final List<String> stands;
    final Set<String> footprints = ConcurrentHashMap.newKeySet();

    /** The timber carbon per hectare that footprints used, by stand and version of its harvest. */
    final Map<String, Double> timberYields = new ConcurrentHashMap<>();

    final List<Load> loads = new ArrayList<>();
    final List<Measurement> measurements = new ArrayList<>();

    private final Persistence client;
    private final Random ticketDice;
    private final AtomicInteger footprintsAsked = new AtomicInteger();

    /** A voided load weighs nothing. */
    record Load(String stand, int revision, int kilograms) {}

    record Measurement(String stand, LocalDate on) {}

    Estate(Persistence client, int standCount, long seed) {
        this.client = client;
        this.ticketDice = new Random(seed);
        stands = IntStream.range(0, standCount).mapToObj(i -> name + "-" + i).toList();
        client.send(http -> http.put("/v1/emission-factors/drivers/" + name, "{\"after\": {\"nonTree\": 0}}"));
        for (String stand : stands) {
            client.send(http -> http.put(
                    "/v1/inventory/stands/" + stand, "{\"area\": {\"value\": " + HECTARES + ", \"unit\": \"ha\"}}"));
            measure();
            send(loads.size(), new Load(stand, 1, 20_000));
        }
        Suite.eventually(() -> stands.forEach(stand -> client.send(http -> http.get("/v1/hwp/harvests/" + stand))));
    }

    /** A day's stock follows from its date, so any footprint can be checked without knowing when it was made. */
    static double aboveGround(LocalDate day) {
        return 100 + day.toEpochDay() % 97;
    }

    void measure() {
        int count = measurements.size();
        Measurement next =
                new Measurement(stands.get(count % stands.size()), FIRST_DAY.plusDays(count / stands.size()));
        client.send(http -> http.post(
                "/v1/inventory/stands/" + next.stand() + "/measurements",
                "{\"measuredOn\": \"%s\", \"aboveGround\": %s}".formatted(next.on(), aboveGround(next.on()))));
        measurements.add(next);
    }

    /** Mostly a new load; otherwise a correction or a void of any but a stand's first. */
    void scale() {
        String stand = stands.get(ticketDice.nextInt(stands.size()));
        int kilograms = 10_000 + ticketDice.nextInt(20_000);
        if (loads.size() == stands.size() || ticketDice.nextInt(4) > 0) {
            send(loads.size(), new Load(stand, 1, kilograms));
        } else {
            int number = stands.size() + ticketDice.nextInt(loads.size() - stands.size());
            send(number, new Load(stand, loads.get(number).revision() + 1, ticketDice.nextInt(3) == 0 ? 0 : kilograms));
        }
    }

    /** Cleared with no soil, fire or regrowth, a hectare emits its trees and their roots. */
    void askForFootprint() {
        int number = footprintsAsked.incrementAndGet();
        String request = """
                {"product": {"name": "%s", "id": "%d", "declaredUnit": {"value": 1, "unit": "piece"}},
                 "materials": [{"name": "wood", "dryMass": {"value": %2$d, "unit": "kg"}, "extractionFactor": 1,
                                "use": {"lifetimeYears": 50}, "endOfLife": {"incineration": 1},
                                "origin": {"kind": "cleared-forest", "stand": "%s", "driver": "%1$s"}}]}""".formatted(name, number, stands.get(number % stands.size()));
        JsonNode footprint = client.send(
                        http -> http.header("Idempotency-Key", name + number).post("/v1/footprints", request))
                .json();

        JsonNode material = footprint.at("/materials/0");
        double co2 = number * 0.5 * 44 / 12;
        double forest = 1.25
                * aboveGround(LocalDate.parse(material.at("/stand/measuredOn").asText()));
        double landUseChange = co2
                * forest
                / material.at("/factors/landUseChange/timberCarbon/value").asDouble();
        double storage = footprint.at("/parts/productStorage/value").asDouble();
        assertThat(footprint.at("/product/id").asInt()).isEqualTo(number);
        assertThat(storage).isCloseTo(-0.4112 * co2, withinPercentage(0.5));
        assertThat(footprint.at("/total/value").asDouble() - storage).isCloseTo(landUseChange, withinPercentage(1e-6));
        footprints.add(footprint.path("id").asText());
        timberYields.put(
                stands.get(number % stands.size()) + "/"
                        + material.at("/versions/harvest").asLong(),
                material.at("/factors/landUseChange/timberCarbon/value").asDouble());
    }

    private void send(int number, Load load) {
        String content = load.kilograms() == 0 ? "\"void\": true" : """
                "stand": "%s", "date": "2026-03-02", "product": "pine-pulpwood", "quantity": {"value": %d, "unit": "kg"}""".formatted(load.stand(), load.kilograms());
        client.send(http -> http.post(
                "/v1/hwp/scale-tickets",
                "{\"mill\": \"%s\", \"ticket\": \"%d\", \"revision\": %d, %s}"
                        .formatted(name, number, load.revision(), content)));
        if (number == loads.size()) {
            loads.add(load);
        } else {
            loads.set(number, load);
        }
    }
}
