package org.heartwood.inventory.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.input.Inline;
import org.heartwood.inventory.ledger.Bookkeeper;
import org.heartwood.inventory.ledger.Ledger;
import org.heartwood.inventory.ledger.LedgerOptions;
import org.heartwood.inventory.store.Histories;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Download;
import org.heartwood.service.http.Downloads;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A stand's yearly ledger. */
@Path("/v1/inventory/stands/{id}/ledger")
@Tag(name = "Stands")
public class LedgerResource {
    private final Call call;
    private final Workers workers;
    private final Downloads downloads;
    private final Histories histories;

    LedgerResource(Call call, Workers workers, Downloads downloads, Histories histories) {
        this.call = call;
        this.workers = workers;
        this.downloads = downloads;
        this.histories = histories;
    }

    /** In CSV or XLSX, {@code by} picks the table; the whole stand's unless stated. */
    public record LedgerQuery(
            @Inline LedgerOptions options, @Nullable TableFormat format, Sheets.@Nullable LedgerTable by) {}

    @GET
    @Produces({MediaType.APPLICATION_JSON, TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE})
    @QueryOptions(LedgerQuery.class)
    @Operation(summary = "Draw up a stand's yearly ledger of growth, harvest and disturbance")
    public Uni<RestResponse<Ledger>> ledger(@RestPath String id) {
        LedgerQuery query = call.query(LedgerQuery.class);
        Download download = downloads.as(query.format());
        Sheets.LedgerTable table = Objects.requireNonNullElse(query.by(), Sheets.LedgerTable.YEAR);
        return histories
                .of(call.tenant(), Call.id("id", id))
                .chain(history -> workers.light(() -> {
                    Ledger ledger = Bookkeeper.ledger(
                            history, query.options(), Year.now(ZoneOffset.UTC).getValue());
                    return download.of("ledger-" + id, ledger, Sheets.of(ledger, table));
                }));
    }
}
