package org.heartwood.gwpbio.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gwpbio.timeline.FlowFile;
import org.heartwood.gwpbio.timeline.TimelineRequest;
import org.heartwood.gwpbio.timeline.TimelineResult;
import org.heartwood.input.Inline;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Calculation;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Download;
import org.heartwood.service.http.Downloads;
import org.heartwood.service.http.FormatQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Upload;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Dynamic LCA. Both routes are blocking, so that a long list of flows is not read on an event loop. */
@Path("/v1/gwpbio/timeline")
@Tag(name = "GWPbio")
@Produces({MediaType.APPLICATION_JSON, TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE})
public class TimelineResource {
    private static final int MOST_FLOWS_IN_A_SMALL_REQUEST = 2000;

    private final Workers workers;
    private final Call call;
    private final Downloads downloads;

    TimelineResource(Workers workers, Call call, Downloads downloads) {
        this.workers = workers;
        this.call = call;
        this.downloads = downloads;
    }

    public record FlowFileQuery(
            @Inline FlowFile file, @Nullable TableFormat format) {}

    @POST
    @Blocking
    @Calculation
    @Consumes(MediaType.APPLICATION_JSON)
    @QueryOptions(FormatQuery.class)
    @Operation(summary = "Radiative forcing by year, GWP and GTP of a series of CO2, CH4 and N2O flows")
    public Uni<RestResponse<TimelineResult>> timeline(TimelineRequest request) {
        Download download = downloads.as(call.query(FormatQuery.class).format());
        Supplier<RestResponse<TimelineResult>> work = () -> reply(download, request.run());
        return request.flows().size() > MOST_FLOWS_IN_A_SMALL_REQUEST ? workers.heavy(work) : workers.light(work);
    }

    @POST
    @Path("file")
    @Blocking
    @Calculation
    @Consumes(MediaType.WILDCARD)
    @QueryOptions(FlowFileQuery.class)
    @Operation(summary = "Radiative forcing by year, GWP and GTP of flows in CSV or XLSX")
    public Uni<RestResponse<TimelineResult>> timelineOfFile(Upload upload) {
        FlowFileQuery query = call.query(FlowFileQuery.class);
        Download download = downloads.as(query.format());
        return workers.heavy(() -> reply(download, query.file().run(upload.file())));
    }

    private static RestResponse<TimelineResult> reply(Download download, TimelineResult result) {
        return download.of("timeline", result, Sheets.of(result));
    }
}
