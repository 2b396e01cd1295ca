package org.heartwood.service.http;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.heartwood.tables.TableFormat;
import org.jspecify.annotations.Nullable;

/**
 * Lets a route return a table as JSON, CSV or XLSX. The route's query record has a {@code @Nullable TableFormat format}
 * ({@link FormatQuery} if it has nothing else), and it produces {@code {APPLICATION_JSON, CSV_TYPE, XLSX_TYPE}}.
 *
 * <pre>{@code
 * public RestResponse<Decay> decay(DecayRequest request) {
 *     Download download = downloads.as(call.query(FormatQuery.class).format());
 *     Decay decay = request.run();
 *     return download.of("decay", decay, Sheet.of(decay.series()).column("year", Year::year));
 * }
 * }</pre>
 */
@RequestScoped
public class Downloads {
    private final HttpHeaders headers;

    Downloads(HttpHeaders headers) {
        this.headers = headers;
    }

    /** The format asked for, or else the Accept header's favourite, or else JSON. Ask at the top of the route. */
    public Download as(@Nullable TableFormat format) {
        if (format != null) {
            return new Download(format);
        }
        for (MediaType accepted : headers.getAcceptableMediaTypes()) {
            for (TableFormat candidate : TableFormat.values()) {
                if (accepted.isCompatible(MediaType.valueOf(candidate.mediaType()))) {
                    return new Download(candidate);
                }
            }
        }
        return new Download(TableFormat.JSON);
    }
}
