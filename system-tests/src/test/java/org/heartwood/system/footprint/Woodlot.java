package org.heartwood.system.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;

/** The 85 acres of the Alabama guide's example, with its cruise and its harvest, and a driver of the same name. */
record Woodlot(Http gateway, String id) {
    private static final String[] PRODUCTS = {
        "pine-pulpwood", "pine-sawtimber", "hardwood-pulpwood", "hardwood-sawtimber"
    };
    private static final String[] UNITS = {"cord", "mbf-scribner", "cord", "mbf-doyle"};

    static Woodlot harvested(Http gateway) {
        Woodlot lot = new Woodlot(gateway, "lot-" + UUID.randomUUID());
        gateway.put("/v1/inventory/stands/" + lot.id, "{\"area\": {\"value\": 85, \"unit\": \"acre\"}, \"soil\": 45}");
        lot.measure("2026-01-15", 765, 272, 425, 119);
        lot.setDriver(0.48);
        int[] delivered = {901, 320, 500, 140};
        for (int i = 0; i < delivered.length; i++) {
            lot.deliver(i + 1, i, delivered[i]);
        }
        lot.awaitTickets(4);
        return lot;
    }

    void measure(String date, int... quantities) {
        StringBuilder volumes = new StringBuilder();
        for (int i = 0; i < quantities.length; i++) {
            volumes.append(i == 0 ? "{" : ", {")
                    .append(timber(i, quantities[i]))
                    .append('}');
        }
        gateway.post(
                        "/v1/inventory/stands/" + id + "/measurements",
                        "{\"measuredOn\": \"%s\", \"volumes\": [%s]}".formatted(date, volumes))
                .expect(201);
    }

    void setDriver(double landUseFactor) {
        int status = gateway.put("/v1/emission-factors/drivers/" + id, """
                {"after": {"nonTree": {"value": 5, "uncertaintyPercent": 75}},
                 "soil": {"landUseFactor": %s, "managementFactor": 1, "inputFactor": 1},
                 "fire": {"combustionFactor": 0.36, "vegetation": "tropical-forest"}}""".formatted(landUseFactor))
                .status();
        assertThat(status).isIn(200, 201);
    }

    void deliver(int ticket, int product, int quantity) {
        gateway.post("/v1/hwp/scale-tickets", """
                {"mill": "%s", "ticket": "%s", "stand": "%1$s", "date": "2026-03-02", %s}""".formatted(id, ticket, timber(product, quantity)))
                .expect(202);
    }

    void awaitTickets(int count) {
        Suite.eventually(() -> assertThat(
                        gateway.get("/v1/hwp/harvests/" + id).at("/tickets").asInt())
                .isEqualTo(count));
    }

    /** A chair of 20 kg from the clearing of this land. */
    String chair(String moreOfTheOrigin) {
        return Products.chair("{\"kind\": \"cleared-forest\", \"stand\": \"%s\", \"driver\": \"%1$s\"%s}"
                .formatted(id, moreOfTheOrigin));
    }

    private static String timber(int product, int quantity) {
        return "\"product\": \"%s\", \"quantity\": {\"value\": %d, \"unit\": \"%s\"}"
                .formatted(PRODUCTS[product], quantity, UNITS[product]);
    }
}
