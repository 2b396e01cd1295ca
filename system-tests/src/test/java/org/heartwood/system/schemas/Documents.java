package org.heartwood.system.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.heartwood.contracts.Event;
import org.heartwood.gateway.openapi.MergedDocument;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.json.Json;
import org.heartwood.json.Schemas;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.Service;
import org.heartwood.service.kafka.CloudEvents;

/** The documents that describe the suite to other programs, as today's code gives them. */
public final class Documents {
    private Documents() {}

    /** From the documents that the build leaves beside each service. */
    public static JsonNode openApi() {
        return MergedDocument.of(
                openApiOf(Service.GATEWAY),
                Arrays.stream(Service.values())
                        .filter(service -> service != Service.GATEWAY)
                        .map(Documents::openApiOf)
                        .toList());
    }

    /** By CloudEvents type. That real events carry these types is tested on the running suite. */
    public static Map<String, JsonNode> events() {
        Map<String, JsonNode> schemas = new TreeMap<>();
        new ClassFileImporter()
                .importPackagesOf(Event.class).stream()
                        .filter(type -> type.isRecord() && type.isAssignableTo(Event.class))
                        .forEach(event -> {
                            String name = event.getSimpleName()
                                    .replaceAll("(?<=.)(?=[A-Z])", "-")
                                    .toLowerCase(Locale.ROOT);
                            String type = "org.heartwood." + name + ".v1";
                            schemas.put(type, standalone(type, defined -> cloudEvent(type, event.reflect(), defined)));
                        });
        return schemas;
    }

    public static Set<ValidationMessage> faults(JsonNode schema, JsonNode value) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(schema)
                .validate(value);
    }

    static JsonNode scaleTicket() {
        return standalone("A record on heartwood.scale-tickets", defined -> defined.read(ScaleTicket.class));
    }

    static JsonNode openApiOf(Service service) {
        return read(Installation.find().home().resolve(service.label() + "/target/openapi/openapi.json"));
    }

    static JsonNode read(Path file) {
        try {
            return Json.parse(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode cloudEvent(String type, Class<?> data, Schemas defined) {
        String envelope = defined.written(CloudEvents.Sent.class).path("$ref").asText();
        ObjectNode schema =
                defined.definitions().get(envelope.replace("#/$defs/", "")).deepCopy();
        schema.withObject("/properties/type").put("const", type);
        schema.withObject("/properties").set("data", defined.written(data));
        return schema;
    }

    private static JsonNode standalone(String title, Function<Schemas, ObjectNode> root) {
        Schemas defined = new Schemas("#/$defs/", Schemas::nestedName);
        ObjectNode document = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", title);
        document.setAll(root.apply(defined));
        document.putObject("$defs")
                .<ObjectNode>setAll(defined.definitions())
                .remove(List.of(Schemas.nestedName(CloudEvents.Sent.class)));
        return document;
    }
}
