package org.heartwood.hwp.products.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.products.disposition.Disposition;
import org.heartwood.hwp.products.disposition.DispositionOptions;
import org.heartwood.hwp.products.disposition.Dispositions;
import org.heartwood.hwp.tickets.store.HarvestStore;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Download;
import org.heartwood.service.http.Downloads;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The disposition of the wood on a stand's scale tickets. */
@Path("/v1/hwp/harvests/{stand}/disposition")
@Tag(name = "Stored carbon")
public class StandDispositionResource {
    private final Call call;
    private final Downloads downloads;
    private final Workers workers;
    private final HarvestStore harvests;

    StandDispositionResource(Call call, Downloads downloads, Workers workers, HarvestStore harvests) {
        this.call = call;
        this.downloads = downloads;
        this.workers = workers;
        this.harvests = harvests;
    }

    /** Without a {@code version}, the stand's current totals. */
    public record DispositionQuery(
            @Inline DispositionOptions options,
            @Nullable Long version,
            @Nullable TableFormat format) {
        public DispositionQuery {
            new Checks().positive("version", version).verify();
        }
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE})
    @QueryOptions(DispositionQuery.class)
    @Operation(summary = "Where the carbon on a stand's scale tickets is in each of the next 100 years")
    public Uni<RestResponse<Disposition>> get(@PathParam("stand") String stand) {
        DispositionQuery query = call.query(DispositionQuery.class);
        Download download = downloads.as(query.format());
        return harvests.get(call.tenant(), Call.id("stand", stand), query.version())
                .chain(harvest -> workers.light(() -> {
                    Disposition result = InQuery.run(() -> Dispositions.of(harvest, query.options()));
                    return download.of("disposition-" + stand, result, result.sheet());
                }));
    }
}
