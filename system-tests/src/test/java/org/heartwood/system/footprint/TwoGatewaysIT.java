package org.heartwood.system.footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.system.footprint.Products.ROUTE;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.json.Json;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Keys and batches live in the database, so they hold across gateways and their deaths. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoGatewaysIT {
    private final Suite suite = Suite.with(Service.values());
    private final ServiceServer second = suite.addInstance(Service.GATEWAY, Map.of());
    private final List<Http> gateways = List.of(suite.http(Service.GATEWAY), suite.http(second));

    @AfterAll
    void stop() {
        second.stop();
    }

    @Test
    @Order(1)
    void oneKeySentToBothAtOnceGivesOneFootprint() {
        String key = UUID.randomUUID().toString();
        String beam = Products.beam(key, 420);
        ExecutorService callers = Executors.newFixedThreadPool(12);
        List<CompletableFuture<Reply>> sent = IntStream.range(0, 12)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> gateways.get(i % 2).header("Idempotency-Key", key).post(ROUTE, beam), callers))
                .toList();
        callers.shutdown();

        assertThat(sent.stream().map(reply -> reply.join().expect(201).text()).distinct())
                .hasSize(1);
        assertThat(stored(key)).isEqualTo(1);
        Http retrying = gateways.get(1).header("Idempotency-Key", key);
        assertThat(retrying.post(ROUTE, beam.replace("420.0", "420").replace(", ", " ,\n"))
                        .expect(201)
                        .at("/id"))
                .isEqualTo(sent.get(0).join().at("/id"));
        retrying.post(ROUTE, Products.beam(key, 421)).expect(422);
    }

    @Test
    @Order(2)
    void aBatchOutlivesTheDeathOfEveryGatewayAndStoresEachProductOnce() {
        int products = 1500;
        String name = UUID.randomUUID().toString();
        String lines = IntStream.rangeClosed(1, products)
                .mapToObj(i -> Products.beam(name, i))
                .collect(Collectors.joining("\n"));
        Http first = gateways.get(0);
        String path = gateways.get(1)
                .post("/v1/footprint-batches", "application/jsonl", lines)
                .expect(202)
                .header("Location");
        Suite.eventually(
                () -> assertThat(first.get(path).at("/succeeded").asInt()).isPositive());
        first.post(ROUTE, Products.beam("single", 1)).expect(201);

        second.kill();
        suite.instance(Service.GATEWAY).kill();
        assertThat(stored(name)).isLessThan(products);
        suite.instance(Service.GATEWAY).start();

        Suite.eventually(
                () -> assertThat(first.get(path).at("/status").asText()).isEqualTo("completed"));
        List<JsonNode> results = first.get(path + "/results")
                .expect(200)
                .text()
                .lines()
                .map(line -> Json.parse(line.getBytes(StandardCharsets.UTF_8)))
                .toList();
        assertThat(stored(name)).isEqualTo(products);
        assertThat(results).hasSize(products);
        double perKilogram = results.get(0).at("/parts/forestCarbonGap/value").asDouble();
        for (int i = 0; i < products; i++) {
            assertThat(results.get(i).at("/parts/forestCarbonGap/value").asDouble())
                    .isCloseTo((i + 1) * perKilogram, withinPercentage(1e-7));
        }
    }

    private long stored(String name) {
        return suite.database(Service.GATEWAY)
                .number("select count(*) from footprint where summary like ?", "%" + name + "%");
    }
}
