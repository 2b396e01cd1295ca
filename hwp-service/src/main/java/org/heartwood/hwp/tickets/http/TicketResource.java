package org.heartwood.hwp.tickets.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.hwp.tickets.TicketId;
import org.heartwood.hwp.tickets.files.FileOptions;
import org.heartwood.hwp.tickets.store.TicketStore;
import org.heartwood.input.Inline;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.FileGate;
import org.heartwood.service.http.JsonTrees;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Upload;
import org.heartwood.service.openapi.OneOrMany;
import org.heartwood.tables.TableFormat;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/hwp/scale-tickets")
@Tag(name = "Scale tickets")
@Produces(MediaType.APPLICATION_JSON)
public class TicketResource {
    private static final String SEND = "Send tickets as JSON (one or a list), CSV, XLSX or a StanForD 2010 report";

    private static final String EXAMPLE = """
            [{"mill": "Oak Mill", "ticket": "1001", "stand": "north-40", "date": "2026-03-02",
              "product": "pine-pulpwood", "quantity": {"value": 10, "unit": "cord"}}]""";

    private final Call call;
    private final Intake intake;
    private final TicketStore tickets;
    private final JsonTrees trees;
    private final FileGate files;

    TicketResource(Call call, Intake intake, TicketStore tickets, JsonTrees trees, FileGate files) {
        this.files = files;
        this.trees = trees;
        this.call = call;
        this.intake = intake;
        this.tickets = tickets;
    }

    /** In the query rather than the path, since a ticket's number may hold a slash. */
    public record HistoryQuery(
            String mill, String ticket, @Inline PageQuery page) {
        public HistoryQuery {
            TicketId.check(mill, ticket);
        }
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = SEND)
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, example = EXAMPLE))
    @OneOrMany(ScaleTicket.class)
    public Receipt send(JsonNode body) throws IOException {
        return intake.take(call.tenant(), Bodies.json(body));
    }

    @POST
    @Consumes({TableFormat.CSV_TYPE, TableFormat.XLSX_TYPE, MediaType.APPLICATION_XML, MediaType.WILDCARD})
    @QueryOptions(FileOptions.class)
    @ResponseStatus(202)
    @Operation(summary = SEND)
    public Receipt sendFile(Upload body) throws IOException {
        FileOptions options = call.query(FileOptions.class);
        return files.admit(body, () -> intake.take(call.tenant(), Bodies.file(body.file(), options, trees)));
    }

    @GET
    @Path("history")
    @QueryOptions(HistoryQuery.class)
    @Operation(summary = "Every revision of one ticket, highest first")
    public Uni<Page<TicketView>> history() {
        HistoryQuery query = call.query(HistoryQuery.class);
        PageQuery page = query.page();
        int highest = page.after(key -> Integer.parseInt(key) - 1).orElse(Integer.MAX_VALUE);
        return tickets.history(call.tenant(), TicketId.of(query.mill(), query.ticket()), highest, page.fetchSize())
                .map(found -> page.page(
                                found, stored -> Integer.toString(stored.entry().revision()))
                        .map(TicketView::of));
    }
}
