package org.heartwood.service.http;

import java.nio.file.Path;

/**
 * A request's body, saved to a temporary file that is deleted once the response ends. A route takes one as its body
 * parameter, and must be blocking.
 */
public final class Upload {
    private final Path file;

    Upload(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }
}
