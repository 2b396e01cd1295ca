package org.heartwood.launcher.remote;

import java.io.FileNotFoundException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import org.heartwood.launcher.LaunchException;

/** What a request carries. It can be sent more than once. */
public record Body(String mediaType, BodyPublisher content) {
    static final String JSON = "application/json";
    static final Body NONE = new Body(JSON, BodyPublishers.noBody());

    static Body json(String text) {
        return new Body(JSON, BodyPublishers.ofString(text));
    }

    static Body file(Path file, String mediaType) {
        try {
            return new Body(mediaType, BodyPublishers.ofFile(file));
        } catch (FileNotFoundException e) {
            throw new LaunchException("There is no file " + file + ".", e);
        }
    }
}
