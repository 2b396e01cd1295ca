package org.heartwood.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path scratch;

    private Path backup;
    private DataDirectory restored;

    @BeforeEach
    void backUp() throws IOException {
        DataDirectory data = new DataDirectory(scratch.resolve("data"));
        data.create();
        Files.createDirectories(data.path().resolve("postgres/cluster/pg_notify"));
        Files.writeString(data.path().resolve("postgres/cluster/PG_VERSION"), "17");
        Files.writeString(data.log("gateway").file(), "started");
        backup = scratch.resolve("backup.tar.gz");
        restored = new DataDirectory(scratch.resolve("restored"));
        Backups.write(data, backup);
    }

    @Test
    void emptyDirectoriesAreKeptAndLogsAreNot() throws IOException {
        Backups.restore(backup, restored);

        assertThat(restored.path().resolve("postgres/cluster/PG_VERSION")).hasContent("17");
        assertThat(restored.path().resolve("postgres/cluster/pg_notify")).isEmptyDirectory();
        assertThat(restored.path().resolve("logs")).doesNotExist();
    }

    @Test
    void aBackupThatWasCutShortRestoresNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        Files.write(backup, Arrays.copyOf(whole, whole.length - 4));

        assertThatThrownBy(() -> Backups.restore(backup, restored)).hasMessageContaining("nothing was restored");
        assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("data", "backup.tar.gz");
    }

    @Test
    void anEarlierBackupIsNeverReplaced() {
        assertThatThrownBy(() -> Backups.write(new DataDirectory(scratch.resolve("data")), backup))
                .hasMessageContaining("exists");
    }
}
