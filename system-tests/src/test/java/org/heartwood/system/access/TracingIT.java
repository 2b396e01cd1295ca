package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.system.access.MockCollector.Span;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class TracingIT {
    private static final String CALLERS_SPAN = "00f067aa0ba902b7";

    private final SignedIn gateway = new SignedIn();
    private final Http http = gateway.as("traced", "write");

    @Test
    void oneTraceFollowsEachRequestThroughHttpKafkaAndTheOutbox() {
        http.put("/v1/inventory/stands/s1", Bodies.STAND).expect(201);
        http.put("/v1/emission-factors/drivers/d1", Bodies.DRIVER).expect(201);
        String measuring = newTrace();
        String scaling = newTrace();
        String calculating = newTrace();

        in(measuring)
                .post("/v1/inventory/stands/s1/measurements", Bodies.MEASUREMENT)
                .expect(201);
        assertTrace(
                measuring,
                "inventory-service POST /v1/inventory/stands/{id}/measurements",
                "emission-factor-service process heartwood.stand-measured");

        in(scaling)
                .post("/v1/hwp/scale-tickets", Bodies.ticket("m1", "1", "s1"))
                .expect(202);
        assertTrace(
                scaling,
                "hwp-service process heartwood.scale-tickets",
                "inventory-service process heartwood.harvest-totalled");

        in(calculating)
                .post("/v1/footprints", Bodies.footprint("Chair", Bodies.cleared("s1", "d1")))
                .expect(201);
        assertTrace(
                calculating,
                "gateway POST /v1/footprints",
                "inventory-service process heartwood.inventory-requests",
                "emission-factor-service process heartwood.emission-factor-requests",
                "hwp-service process heartwood.hwp-requests",
                "gwpbio-service process heartwood.gwpbio-requests");
        gateway.suite
                .kafka()
                .await(
                        Topic.FOOTPRINT_CALCULATED,
                        event -> event.header(Header.TRACEPARENT).contains(calculating));
    }

    @Test
    void aTraceSurvivesTheReadingOfAFileOnAnotherThread() {
        String trace = newTrace();

        in(trace)
                .post("/v1/emission-factors/strata?unit=tC/ha", "text/csv", "stratum,agb\nupland,150\n")
                .expect(200);

        assertTrace(trace, "gateway process heartwood.stratum-changed");
    }

    @Test
    void requestsServedSideBySideKeepToTheirOwnTraces() {
        List<String> traces = Stream.generate(TracingIT::newTrace).limit(12).toList();
        traces.stream()
                .map(trace -> CompletableFuture.runAsync(
                        () -> in(trace).post("/v1/footprints", Bodies.GLULAM).expect(201),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        for (String trace : traces) {
            assertTrace(trace, "gateway POST /v1/footprints", "gwpbio-service process heartwood.gwpbio-requests");
            gateway.suite
                    .kafka()
                    .await(
                            Topic.FOOTPRINT_CALCULATED,
                            event -> event.header(Header.TRACEPARENT).contains(trace));
        }
    }

    private Http in(String trace) {
        return http.header("traceparent", "00-" + trace + "-" + CALLERS_SPAN + "-01");
    }

    /** The trace has these spans, and every span of it descends from the caller's. */
    private static void assertTrace(String trace, String... expected) {
        Suite.eventually(() -> {
            List<Span> spans = SignedIn.COLLECTOR.spansOf(trace);
            List<String> ids = spans.stream().map(Span::id).toList();
            assertThat(spans)
                    .extracting(span -> span.service() + " " + span.name())
                    .contains(expected);
            assertThat(spans)
                    .filteredOn(span -> !ids.contains(span.parent()))
                    .extracting(Span::parent)
                    .containsExactly(CALLERS_SPAN);
        });
    }

    private static String newTrace() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
