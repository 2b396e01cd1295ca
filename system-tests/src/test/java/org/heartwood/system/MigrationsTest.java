package org.heartwood.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.launcher.Service;
import org.junit.jupiter.api.Test;

/** A service does not start on a database whose migrations differ from its own. */
class MigrationsTest {
    private static final String RELEASED = "system-tests/src/test/resources/migrations.sha256";

    @Test
    void noneIsEditedOrRemovedAndANewOneIsListed() throws IOException, NoSuchAlgorithmException {
        List<String> found = new ArrayList<>();
        for (Path folder : folders()) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    found.add(line(Script.HOME.relativize(file).toString()));
                }
            }
        }

        assertThat(found)
                .as("Change a schema with a new migration, and add its line to " + RELEASED)
                .containsExactlyInAnyOrderElementsOf(
                        Manifests.text(RELEASED).lines().toList());
    }

    private static List<Path> folders() {
        return Stream.concat(
                        Stream.of("common/storage"), Stream.of(Service.values()).map(Service::label))
                .map(module -> Script.HOME.resolve(module + "/src/main/resources/db/migration"))
                .filter(Files::isDirectory)
                .toList();
    }

    /** As {@code sha256sum} prints it. */
    private static String line(String file) throws NoSuchAlgorithmException {
        byte[] text = Manifests.text(file).replace("\r\n", "\n").getBytes(UTF_8);
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)) + "  " + file;
    }
}
