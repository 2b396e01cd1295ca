package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.launcher.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenAPI Generator, which also validates the document, makes a Java client from what the gateway serves. */
class GeneratedClientIT {
    private final SignedIn gateway = new SignedIn();

    @Test
    void aGeneratedClientGetsTheSameFootprintAsARequestWrittenByHand(@TempDir Path directory) throws Exception {
        Path document = Files.write(
                directory.resolve("openapi.json"),
                gateway.anonymous.get("/q/openapi").expect(200).bytes());
        java(
                Map.of(),
                "-jar",
                "target/dependency/openapi-generator-cli.jar",
                "generate",
                "--generator-name=java",
                "--library=native",
                "--input-spec=" + document,
                "--output=" + directory,
                "--global-property=apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                "--additional-properties=useJakartaEe=true,openApiNullable=false,containerDefaultToNull=true");

        Path sources = directory.resolve("src/main/java");
        try (InputStream program = getClass().getResourceAsStream("/generated-client/Glulam.java.txt")) {
            Files.copy(program, sources.resolve("Glulam.java"));
        }
        String classPath = directory + File.pathSeparator + System.getProperty("java.class.path");
        try (Stream<Path> files = Files.walk(sources)) {
            Files.write(
                    directory.resolve("files"),
                    files.map(Path::toString)
                            .filter(name -> name.endsWith(".java"))
                            .toList());
        }
        java(
                Map.of(),
                "com.sun.tools.javac.Main",
                "-proc:none",
                "-nowarn",
                "-cp",
                classPath,
                "-d",
                directory.toString(),
                "@" + directory.resolve("files"));

        SignedIn.Client client = gateway.addClient("generated", "write");
        String printed = java(
                Map.of("URL", gateway.anonymous.base().toString(), "ID", client.id(), "SECRET", client.secret()),
                "-cp",
                classPath,
                "Glulam");

        double byHand = gateway.as("generated", "write")
                .post("/v1/footprints", Bodies.GLULAM)
                .expect(201)
                .at("/total/value")
                .asDouble();
        assertThat(printed).contains("total " + byHand + " kgCO2e");
    }

    private static String java(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = Jvm.QUICK_START.command(512);
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s", output.substring(Math.max(0, output.length() - 4000)))
                .isZero();
        return output;
    }
}
