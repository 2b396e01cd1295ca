package org.heartwood.service.http;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Saves a body of any media type as an {@link Upload}. */
@Provider
public class UploadReader implements MessageBodyReader<Upload> {
    private final CurrentVertxRequest request;

    UploadReader(CurrentVertxRequest request) {
        this.request = request;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == Upload.class;
    }

    @Override
    public Upload readFrom(
            Class<Upload> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        Path file = Files.createTempFile("heartwood-upload-", "");
        request.getCurrent().addEndHandler(ended -> file.toFile().delete());
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            BodyLimit.FILE.copy(body, out);
        }
        return new Upload(file);
    }
}
