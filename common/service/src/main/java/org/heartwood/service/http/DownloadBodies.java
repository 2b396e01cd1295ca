package org.heartwood.service.http;

import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.heartwood.tables.TableFormat;

/**
 * Writes the bytes of a {@link Download}, or a stream. For a route with several media types, Quarkus picks the writers before it
 * unwraps a {@code RestResponse}, so it finds only those declared for {@code Object}, and would send {@code toString()}.
 */
@Provider
@Produces({MediaType.APPLICATION_JSON, Download.JSON_LINES_TYPE, TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE})
public class DownloadBodies implements MessageBodyWriter<Object> {
    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type == byte[].class || StreamingOutput.class.isAssignableFrom(type);
    }

    @Override
    public void writeTo(
            Object value,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        if (value instanceof StreamingOutput stream) {
            stream.write(body);
        } else {
            body.write((byte[]) value);
        }
    }
}
