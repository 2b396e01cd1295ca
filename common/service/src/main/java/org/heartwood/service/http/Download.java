package org.heartwood.service.http;

import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.heartwood.input.Labels;
import org.heartwood.json.Json;
import org.heartwood.tables.Sheet;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;

/** The form in which one request wants its table; see {@link Downloads}. */
public record Download(TableFormat format) {
    public static final String JSON_LINES_TYPE = "application/jsonl";

    /** The whole {@code result} as JSON, or its {@code sheet} as a file called {@code name}. */
    @SuppressWarnings("unchecked") // T documents the JSON form. The body's writer is chosen by its class at run time.
    public <T> RestResponse<T> of(String name, T result, Sheet<?> sheet) {
        ResponseBuilder<Object> response = ResponseBuilder.<Object>ok(
                        format == TableFormat.JSON ? Json.write(result) : bytes(sheet))
                .type(format.mediaType() + (format == TableFormat.CSV ? ";charset=UTF-8" : ""))
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        if (format != TableFormat.JSON) {
            String file = name.replaceAll("[^A-Za-z0-9._-]", "_") + "." + Labels.of(format);
            response.header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"");
        }
        return (RestResponse<T>) response.build();
    }

    private byte[] bytes(Sheet<?> sheet) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (format == TableFormat.CSV) {
                sheet.writeCsv(bytes);
            } else {
                sheet.writeXlsx(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
