package org.heartwood.launcher;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the built programs are: in a checkout's {@code target} directories, or in an unpacked release archive. */
public record Installation(Path home) {
    /** The one that the {@code heartwood} script names, or else the one that holds the working directory. */
    public static Installation find() {
        Path start = Path.of(System.getProperty("heartwood.home", "")).toAbsolutePath();
        for (Path directory = start; directory != null; directory = directory.getParent()) {
            if (Files.isDirectory(directory.resolve("deploy/launcher"))
                    || Files.isRegularFile(directory.resolve("launcher/heartwood-launcher.jar"))) {
                return new Installation(directory);
            }
        }
        throw new LaunchException(start + " is not inside a Heartwood checkout or release.");
    }

    /** Its manifest lists the Kafka broker and the PostgreSQL binaries. */
    public Path launcherJar() {
        return built(
                isCheckout() ? "deploy/launcher/target/heartwood-launcher.jar" : "launcher/heartwood-launcher.jar");
    }

    public Path jar(Service service) {
        return built(
                isCheckout()
                        ? service.label() + "/target/quarkus-app/quarkus-run.jar"
                        : "services/" + service.label() + "/quarkus-run.jar");
    }

    /** For files that are slow to make and safe to delete. A release may be read-only, so it keeps them with the data. */
    public Path cache(Path data) {
        return isCheckout() ? home.resolve("deploy/launcher/target/cache") : data.resolve("cache");
    }

    private boolean isCheckout() {
        return Files.isDirectory(home.resolve("deploy/launcher"));
    }

    private Path built(String file) {
        Path path = home.resolve(file);
        if (!Files.isRegularFile(path)) {
            throw new LaunchException(path + " has not been built. Run: mvn -Dquick -DskipTests package");
        }
        return path;
    }
}
