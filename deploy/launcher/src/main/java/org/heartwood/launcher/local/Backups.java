package org.heartwood.launcher.local;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.heartwood.launcher.Directories;
import org.heartwood.launcher.LaunchException;

/** Cold copies of a data directory. With the suite stopped, its databases and topics are of the same moment. */
public final class Backups {
    private static final Set<String> LEFT_OUT = Set.of("", "logs", "cache", "suite.lock", "suite.json");
    private static final String CLUSTER = "postgres/cluster/PG_VERSION";

    private Backups() {}

    public static void write(DataDirectory data, Path file) throws IOException {
        if (Files.exists(file)) {
            throw new LaunchException(file + " exists. Name a new file.");
        }
        if (!Files.exists(data.path().resolve(CLUSTER))) {
            throw new LaunchException(data.path() + " holds no database to back up.");
        }
        FileChannel lock = data.occupy();
        try (lock;
                Stream<Path> walk = Files.walk(data.path().toRealPath())) {
            List<Path> paths = walk.sorted().toList();
            Path unfinished = Files.createTempFile(parentOf(file), "heartwood", ".part");
            try {
                pack(paths, unfinished);
                Files.move(unfinished, file);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        }
    }

    /** Unpacks beside the directory first, so that a damaged backup leaves nothing that looks like data. */
    public static void restore(Path file, DataDirectory data) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new LaunchException("There is no file " + file + ".");
        }
        if (Files.exists(data.path())) {
            try (Stream<Path> present = Files.list(data.path())) {
                if (present.findAny().isPresent()) {
                    throw new LaunchException(
                            data.path() + " is not empty. Move it away, or name another with --data.");
                }
            }
        }
        Path unfinished = Files.createTempDirectory(Files.createDirectories(parentOf(data.path())), "restoring");
        try {
            unpack(file, unfinished);
            Files.deleteIfExists(data.path());
            Files.move(unfinished, data.path());
        } finally {
            Directories.delete(unfinished);
        }
    }

    /** The first path is the directory that holds the others. */
    private static void pack(List<Path> paths, Path file) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new GZIPOutputStream(new BufferedOutputStream(Files.newOutputStream(file))))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
            for (Path path : paths) {
                Path name = paths.get(0).relativize(path);
                if (!LEFT_OUT.contains(name.getName(0).toString())) {
                    tar.putArchiveEntry(new TarArchiveEntry(path, name.toString()));
                    if (Files.isRegularFile(path)) {
                        Files.copy(path, tar);
                    }
                    tar.closeArchiveEntry();
                }
            }
        }
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static void unpack(Path file, Path directory) {
        try (InputStream gzip = new GZIPInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            TarArchiveInputStream tar = new TarArchiveInputStream(gzip);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(directory);
                Files.createDirectories(entry.isDirectory() ? path : parentOf(path));
                if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                }
                // PostgreSQL refuses data that others can read.
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(entry.isDirectory() ? "rwx------" : "rw-------"));
            }
            // The checksum is at the very end.
            gzip.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new LaunchException(file + " could not be unpacked, and nothing was restored: " + e.getMessage(), e);
        }
        if (!Files.exists(directory.resolve(CLUSTER))) {
            throw new LaunchException(file + " is not a Heartwood backup.");
        }
    }

    private static Path parentOf(Path path) {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }
}
