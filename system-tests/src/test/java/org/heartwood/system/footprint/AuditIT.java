package org.heartwood.system.footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heartwood.system.footprint.Products.ROUTE;

import java.util.List;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Jdbc;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class AuditIT {
    private final Suite suite = Suite.with(Service.values());
    private final Http gateway = suite.http(Service.GATEWAY);

    @Test
    void aFootprintOutlivesChangesToAllItsSources() {
        Woodlot lot = Woodlot.harvested(gateway);
        Reply original = gateway.post(ROUTE, lot.chair("")).expect(201);
        String path = original.header("Location");
        String id = original.at("/id").asText();

        lot.measure("2026-02-01", 2000, 300);
        lot.setDriver(0.8);
        lot.deliver(5, 0, 100);

        assertThat(suite.kafka()
                        .await(Topic.FOOTPRINT_OUTDATED, event -> event.key().endsWith(id), 3))
                .extracting(event -> event.at("/data/used/source").asText())
                .containsExactlyInAnyOrder("stand", "driver", "harvest");
        Reply stale = gateway.get(path);
        assertThat(stale.at("/stale").asBoolean()).isTrue();
        assertThat(stale.at("/materials")).isEqualTo(original.at("/materials"));

        Reply verified = gateway.post(path + "/verification", "").expect(200);
        assertThat(verified.at("/matches").asBoolean()).isTrue();
        assertThat(verified.at("/recalculated/materials")).isEqualTo(original.at("/materials"));

        Reply fresh = gateway.post(path + "/recalculation", "").expect(201);
        assertThat(fresh.at("/replaces").asText()).isEqualTo(id);
        assertThat(fresh.at("/total")).isNotEqualTo(original.at("/total"));
        assertThat(gateway.get(path).at("/replacedBy")).isEqualTo(fresh.at("/id"));
        assertThat(gateway.post(path + "/recalculation", "").expect(409).text())
                .contains(fresh.at("/id").asText());
    }

    @Test
    void aMeasurementAfterTheClearingLeavesItsFootprintCurrent() {
        Woodlot lot = Woodlot.harvested(gateway);
        Reply dated = gateway.post(ROUTE, lot.chair(", \"clearedOn\": \"2026-03-01\""))
                .expect(201);
        Reply undated = gateway.post(ROUTE, lot.chair("")).expect(201);

        lot.measure("2026-09-01", 5);

        Suite.eventually(() -> assertThat(
                        gateway.get(undated.header("Location")).at("/stale").asBoolean())
                .isTrue());
        assertThat(gateway.get(dated.header("Location")).at("/stale").asBoolean())
                .isFalse();
        assertThat(gateway.post(ROUTE, lot.chair(", \"clearedOn\": \"2026-03-01\""))
                        .at("/total"))
                .isEqualTo(dated.at("/total"));
    }

    @Test
    void aChangeThatWasNotedFirstStillMarksAFootprintFromOlderData() {
        Woodlot lot = Woodlot.harvested(gateway);
        Jdbc database = suite.database(Service.GATEWAY);
        Suite.eventually(() -> assertThat(database.column(
                        "update source_change set version = 7 where source = 'driver' and name = ? returning name",
                        lot.id()))
                .hasSize(1));
        Suite.eventually(() ->
                assertThat(database.number("select count(*) from stale_check")).isZero());

        String path = gateway.post(ROUTE, lot.chair("")).expect(201).header("Location");

        Suite.eventually(() -> assertThat(
                        gateway.get(path).at("/staleBecause/0/newVersion").asInt())
                .isEqualTo(7));
    }

    @Test
    void aChangeMarksMoreFootprintsThanOneStepHolds() {
        Woodlot lot = Woodlot.harvested(gateway);
        gateway.post(ROUTE, lot.chair("")).expect(201);
        Jdbc database = suite.database(Service.GATEWAY);
        database.execute("""
                insert into footprint_dependency (tenant, source, name, version, dated_from, dated_until, footprint)
                select tenant, source, name, version, dated_from, dated_until, gen_random_uuid()
                from footprint_dependency, generate_series(1, 1100) where source = 'driver' and name = ?""", lot.id());

        lot.setDriver(0.8);

        Suite.eventually(() -> assertThat(database.number(
                        "select count(*) from footprint_stale where source = 'driver' and name = ?", lot.id()))
                .isEqualTo(1101));
    }

    @Test
    void aStandThatWasNeitherMeasuredNorHarvestedIsVerifiedAsItWas() {
        Woodlot lot = new Woodlot(gateway, "bare-" + System.nanoTime());
        gateway.put("/v1/inventory/stands/" + lot.id(), "{\"area\": {\"value\": 3, \"unit\": \"ha\"}}");
        String origin = Products.SPRUCE.replace("}", ", \"stand\": \"" + lot.id() + "\"}");
        Reply original = gateway.post(ROUTE, Products.chair(origin)).expect(201);

        lot.measure("2026-02-01", 50);
        lot.deliver(1, 0, 10);
        lot.awaitTickets(1);

        Reply verified =
                gateway.post(original.header("Location") + "/verification", "").expect(200);
        for (String field : List.of("/materials", "/versions", "/warnings")) {
            assertThat(verified.at("/recalculated" + field)).isEqualTo(original.at(field));
        }
    }

    @Test
    void theDatabaseRefusesToChangeAFootprint() {
        gateway.post(ROUTE, Products.beam("beam", 1)).expect(201);

        assertThatThrownBy(() -> suite.database(Service.GATEWAY).execute("update footprint set summary = ''"))
                .rootCause()
                .hasMessageContaining("never changes");
    }
}
