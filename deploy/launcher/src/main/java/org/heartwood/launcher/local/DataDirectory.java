package org.heartwood.launcher.local;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Log;
import org.heartwood.launcher.Patience;

/**
 * Everything that one suite keeps. Its supervisor holds a file lock, which the system releases however the process
 * ends, so a record left by a killed suite is never taken for a running one.
 */
public record DataDirectory(Path path) {
    /** Whoever asks whether the suite is running holds the lock for a moment. */
    private static final Duration GLANCE = Duration.ofSeconds(1);

    public DataDirectory {
        path = path.toAbsolutePath().normalize();
    }

    public Log log(String name) {
        return new Log(path.resolve("logs").resolve(name + ".log"));
    }

    /** Makes it if it is missing, for its owner alone. */
    public void create() {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            Files.createDirectories(path.resolve("logs"));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Keeps every other suite out until the result is closed, or this process ends. */
    public FileChannel occupy() {
        create();
        try {
            FileChannel lock = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!Patience.until(GLANCE, () -> acquire(lock))) {
                lock.close();
                throw new LaunchException("Heartwood is running on " + path + ". Stop it with: heartwood down");
            }
            Files.deleteIfExists(stateFile());
            return lock;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Not for the occupant to call: closing any channel to a file gives up the process's locks on it. */
    public boolean isOccupied() {
        try (FileChannel lock = FileChannel.open(lockFile(), StandardOpenOption.READ);
                FileLock shared = lock.tryLock(0, Long.MAX_VALUE, true)) {
            return shared == null;
        } catch (NoSuchFileException neverUsed) {
            return false;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Empty unless a suite is running or starting here. */
    public Optional<SuiteState> running() {
        if (!isOccupied() || !Patience.until(GLANCE, () -> Files.exists(stateFile()))) {
            return Optional.empty();
        }
        try {
            return Optional.of(mapper().readValue(stateFile().toFile(), SuiteState.class));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    void record(SuiteState state) {
        try {
            Path unfinished = path.resolve("suite.json.new");
            mapper().writerWithDefaultPrettyPrinter().writeValue(unfinished.toFile(), state);
            Files.move(unfinished, stateFile(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private boolean acquire(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static ObjectMapper mapper() {
        return new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    private Path lockFile() {
        return path.resolve("suite.lock");
    }

    private Path stateFile() {
        return path.resolve("suite.json");
    }

    private LaunchException unusable(IOException cause) {
        String reason = cause.getClass().getSimpleName() + ": " + cause.getMessage();
        return new LaunchException(
                path + " cannot be used for data (" + reason + "). Choose another directory with --data.", cause);
    }
}
