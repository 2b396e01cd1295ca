package org.heartwood.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.heartwood.launcher.Service;
import org.yaml.snakeyaml.Yaml;

/** The deployment files, and the services' own settings to hold them against. */
final class Manifests {
    private Manifests() {}

    static String text(String file) {
        try {
            return Files.readString(Script.HOME.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Through SnakeYAML, since Jackson does not follow anchors. */
    static JsonNode compose() {
        return new ObjectMapper().valueToTree(new Yaml().load(text("docker-compose.yml")));
    }

    static List<JsonNode> kubernetes(String file, String kind) {
        try (MappingIterator<JsonNode> documents =
                new YAMLMapper().readerFor(JsonNode.class).readValues(text("deploy/kubernetes/" + file))) {
            return documents.readAll().stream()
                    .filter(document -> document.path("kind").asText().equals(kind))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode kubernetes(String file, String kind, String name) {
        return kubernetes(file, kind).stream()
                .filter(document -> document.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no " + kind + " " + name));
    }

    static Stream<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }

    /** The values of a setting, such as {@code topic}, over the channels that the service reads. */
    static List<String> incoming(Service service, String setting) {
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(
                    text("common/service/src/main/resources/META-INF/microprofile-config.properties")));
            settings.load(new StringReader(text(service.label() + "/src/main/resources/application.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return settings.stringPropertyNames().stream()
                .filter(name -> name.matches("mp\\.messaging\\.incoming\\.[^.]+\\." + setting))
                .map(name -> settings.getProperty(name).replace("${quarkus.application.name}", service.label()))
                .toList();
    }
}
