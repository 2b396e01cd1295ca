package org.heartwood.launcher.remote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.heartwood.launcher.LaunchException;

/** A file of one product or many. Only a name that ends in {@code .json} means one; the gateway reads the rest. */
public record ProductFile(Path path) {
    public static ProductFile of(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new LaunchException("There is no file " + path + " that can be read.");
        }
        return new ProductFile(path);
    }

    public boolean isCatalogue() {
        return !extension(path).equals("json");
    }

    public Body body() {
        return Body.file(
                path,
                switch (extension(path)) {
                    case "json" -> Body.JSON;
                    case "jsonl", "ndjson" -> "application/x-ndjson";
                    case "csv" -> "text/csv";
                    case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
                    default -> "application/octet-stream";
                });
    }

    static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
