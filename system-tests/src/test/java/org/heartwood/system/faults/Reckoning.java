package org.heartwood.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Message;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;

/** Holds what the suite stored and published against the model of an estate whose traffic has ended. */
record Reckoning(Suite suite, Estate estate) {
    void check() {
        Suite.eventually(this::totalsEqualTheModels);
        Suite.eventually(this::everyHarvestWasPublishedAndIsWhatFootprintsUsed);
        Suite.eventually(this::everyMeasurementIsStoredOnceAndFollowed);
        Suite.eventually(this::everyFootprintIsStoredOnceAndPublished);
        for (Topic dead : List.of(Topic.DEAD_SCALE_TICKETS, Topic.DEAD_EVENTS)) {
            assertThat(suite.kafka().read(dead))
                    .noneMatch(letter -> letter.text().contains(estate.name));
        }
    }

    private void totalsEqualTheModels() {
        for (String stand : estate.stands) {
            List<Estate.Load> live = estate.loads.stream()
                    .filter(load -> load.stand().equals(stand) && load.kilograms() > 0)
                    .toList();
            Reply harvest =
                    suite.http(Service.GATEWAY).get("/v1/hwp/harvests/" + stand).expect(200);

            assertThat(harvest.at("/tickets").asInt()).isEqualTo(live.size());
            assertThat(harvest.at("/green/value").asDouble())
                    .isCloseTo(live.stream().mapToLong(Estate.Load::kilograms).sum() / 1000.0, withinPercentage(1e-9));
        }
    }

    private void everyHarvestWasPublishedAndIsWhatFootprintsUsed() {
        Map<String, JsonNode> published = events(Topic.HARVEST_TOTALLED, version("stand"));

        assertThat(published.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        stored(Service.HWP, "stand || '/' || version from harvest where stand"));
        estate.timberYields.forEach((version, used) -> assertThat(used * Estate.HECTARES)
                .isCloseTo(published.get(version).at("/wood/value").asDouble(), withinPercentage(1e-9)));
    }

    private void everyMeasurementIsStoredOnceAndFollowed() {
        Map<String, JsonNode> published = events(Topic.STAND_MEASURED, version("stand"));
        List<String> versions = stored(Service.INVENTORY, "stand || '/' || version from stand_version where stand");

        assertThat(published.keySet()).containsExactlyInAnyOrderElementsOf(versions);
        assertThat(published.values())
                .extracting(event -> new Estate.Measurement(
                        event.path("stand").asText(),
                        LocalDate.parse(event.path("measuredOn").asText())))
                .containsExactlyInAnyOrderElementsOf(estate.measurements);
        List<String> strata = stored(Service.EMISSION_FACTORS, "id || '/' || version from stratum where id");
        assertThat(strata)
                .containsExactlyInAnyOrderElementsOf(
                        versions.stream().map(each -> "stand:" + each).toList());
        assertThat(events(Topic.STRATUM_CHANGED, version("stratum")).keySet())
                .containsExactlyInAnyOrderElementsOf(strata);
    }

    private void everyFootprintIsStoredOnceAndPublished() {
        assertThat(stored(Service.GATEWAY, "id::text from footprint where summary"))
                .containsExactlyInAnyOrderElementsOf(estate.footprints);
        assertThat(events(Topic.FOOTPRINT_CALCULATED, event -> event.path("id").asText())
                        .keySet())
                .isEqualTo(estate.footprints);
    }

    private List<String> stored(Service service, String query) {
        return suite.database(service).column("select " + query + " like ?", "%" + estate.name + "%");
    }

    /** An event may come twice, but never with other content. */
    private Map<String, JsonNode> events(Topic topic, Function<JsonNode, String> identity) {
        return suite.kafka().read(topic).stream()
                .filter(message -> message.text().contains(estate.name))
                .map(Message::json)
                .map(event -> event.path("data"))
                .collect(Collectors.toMap(identity, event -> event, (first, again) -> {
                    assertThat(again).isEqualTo(first);
                    return first;
                }));
    }

    private static Function<JsonNode, String> version(String of) {
        return event -> event.path(of).asText() + "/" + event.path("version").asLong();
    }
}
