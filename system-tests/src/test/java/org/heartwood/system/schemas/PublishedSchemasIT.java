package org.heartwood.system.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Service;
import org.heartwood.system.schemas.BreakingChanges.Use;
import org.junit.jupiter.api.Test;

/** Holds the packaged services to the copies in docs/schemas. Refreshing the copies never lets a breaking change by. */
class PublishedSchemasIT {
    private static final Path COPIES = Installation.find().home().resolve("docs/schemas");

    @Test
    void theOpenApiDocumentKeepsToItsCopy() throws IOException {
        hold("openapi.json", Documents.openApi(), BreakingChanges::inOpenApi);
    }

    @Test
    void theScaleTicketKeepsToItsCopy() throws IOException {
        hold(
                "scale-ticket.json",
                Documents.scaleTicket(),
                (was, now) -> BreakingChanges.inSchema(was, now, Use.REQUEST));
    }

    @Test
    void everyEventKeepsToItsCopyAndNoneIsDropped() throws IOException {
        Map<String, JsonNode> events = Documents.events();
        for (Map.Entry<String, JsonNode> event : events.entrySet()) {
            hold(
                    event.getKey() + ".json",
                    event.getValue(),
                    (was, now) -> BreakingChanges.inSchema(was, now, Use.EVENT));
        }
        try (Stream<Path> files = Files.list(COPIES)) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".json", "")))
                    .filteredOn(name -> name.startsWith("org."))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(events.keySet());
        }
    }

    @Test
    void mergingLosesNoServicesSchemaToAnotherOfTheSameName() {
        JsonNode merged = Documents.openApi().at("/components/schemas");
        for (Service service : Service.values()) {
            assertThat(Documents.openApiOf(service).at("/components/schemas").properties())
                    .isNotEmpty()
                    .filteredOn(schema -> !schema.getValue().equals(merged.get(schema.getKey())))
                    .as("schemas of %s whose name is taken; rename the record", service.label())
                    .isEmpty();
        }
    }

    private static void hold(String name, JsonNode now, BiFunction<JsonNode, JsonNode, List<String>> breaking)
            throws IOException {
        Path copy = COPIES.resolve(name);
        if (Files.exists(copy)) {
            assertThat(breaking.apply(Documents.read(copy), now))
                    .as("breaking changes to %s", name)
                    .isEmpty();
        }
        if (Boolean.getBoolean("heartwood.refresh")) {
            Files.createDirectories(COPIES);
            Files.writeString(copy, now.toPrettyString().replace("\" : ", "\": ") + "\n");
        }
        assertThat(Files.exists(copy) && Documents.read(copy).equals(now))
                .withFailMessage(
                        "docs/schemas/%s is out of date, though nothing breaks. Run docs/schemas/refresh", name)
                .isTrue();
    }
}
