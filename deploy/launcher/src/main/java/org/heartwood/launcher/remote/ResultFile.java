package org.heartwood.launcher.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.heartwood.launcher.LaunchException;

/** Where results are saved. It is checked before any work is done, and is written whole or not at all. */
public record ResultFile(Path path, String format) {
    public static ResultFile of(Path path, ProductFile products) throws IOException {
        List<String> formats = products.isCatalogue() ? List.of("csv", "xlsx", "jsonl") : List.of("json");
        String format = ProductFile.extension(path);
        if (!formats.contains(format)) {
            throw new LaunchException("The output's name must end in ." + String.join(" or .", formats) + ".");
        }
        if (Files.exists(path) && Files.isSameFile(path, products.path())) {
            throw new LaunchException("The output would replace " + products.path() + ". Give it another name.");
        }
        if (Files.isDirectory(path) || !Files.isWritable(path.toAbsolutePath().resolveSibling(""))) {
            throw new LaunchException(path + " cannot be written.");
        }
        return new ResultFile(path, format);
    }

    public void write(String text) throws IOException {
        write(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    void write(InputStream content) throws IOException {
        Path unfinished = path.resolveSibling(
                path.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.copy(content, unfinished);
            Files.move(unfinished, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
