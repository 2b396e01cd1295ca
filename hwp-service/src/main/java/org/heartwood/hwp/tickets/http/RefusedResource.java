package org.heartwood.hwp.tickets.http;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.tickets.store.RefusedStore;
import org.heartwood.hwp.tickets.store.RefusedStore.Replay;
import org.heartwood.hwp.tickets.store.RefusedTicket;
import org.heartwood.hwp.tickets.store.RefusedTicket.Status;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/hwp/refused-tickets")
@Tag(name = "Scale tickets")
@Produces(MediaType.APPLICATION_JSON)
public class RefusedResource {
    private final Call call;
    private final RefusedStore refused;

    RefusedResource(Call call, RefusedStore refused) {
        this.call = call;
        this.refused = refused;
    }

    /** Without a {@code status}, the open records. */
    public record RefusedQuery(
            @Nullable Status status, @Inline PageQuery page) {}

    @GET
    @QueryOptions(RefusedQuery.class)
    @Operation(summary = "The records that the ledger refused, oldest first")
    public Uni<Page<RefusedTicket>> list() {
        RefusedQuery query = call.query(RefusedQuery.class);
        return page(call.tenant(), requireNonNullElse(query.status(), Status.OPEN), query.page());
    }

    @POST
    @Path("replay")
    @QueryOptions(PageQuery.class)
    @Operation(summary = "Try a page of the open records again, under the current ticket settings")
    public Uni<Page<Replay>> replayPage() {
        Tenant tenant = call.tenant();
        return page(tenant, Status.OPEN, call.query(PageQuery.class))
                .chain(open -> refused.replay(
                                tenant, open.map(RefusedTicket::id).items())
                        .map(replays -> new Page<>(replays, open.nextCursor())));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One refused record")
    public Uni<RefusedTicket> get(@PathParam("id") String id) {
        return refused.get(call.tenant(), number(id));
    }

    @GET
    @Path("{id}/bytes")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "A refused record, byte for byte")
    public Uni<RestResponse<byte[]>> bytes(@PathParam("id") String id) {
        return refused.bytes(call.tenant(), number(id))
                .map(bytes -> RestResponse.ResponseBuilder.ok(bytes)
                        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment")
                        .build());
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Try one refused record again, under the current ticket settings")
    public Uni<Replay> replay(@PathParam("id") String id) {
        Tenant tenant = call.tenant();
        return refused.get(tenant, number(id))
                .chain(record -> refused.replay(tenant, List.of(record.id())))
                .map(replays -> replays.get(0));
    }

    @POST
    @Path("{id}/dismiss")
    @Operation(summary = "Take a refused record off the open list, and keep it")
    public Uni<RefusedTicket> dismiss(@PathParam("id") String id) {
        return refused.dismiss(call.tenant(), number(id));
    }

    private Uni<Page<RefusedTicket>> page(Tenant tenant, Status status, PageQuery page) {
        return refused.list(tenant, status, page.after(Long::parseLong).orElse(0L), page.fetchSize())
                .map(found -> page.page(found, record -> Long.toString(record.id())));
    }

    private static long number(String id) {
        if (!id.matches("\\d{1,18}")) {
            throw Refusal.notFound("There is no refused ticket " + Fault.quote(id));
        }
        return Long.parseLong(id);
    }
}
