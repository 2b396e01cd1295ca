package org.heartwood.gateway.pact.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gateway.pact.Exchanges;
import org.heartwood.gateway.pact.model.Callback;
import org.heartwood.gateway.pact.model.ProductFootprint;
import org.heartwood.gateway.pact.model.Publication;
import org.heartwood.gateway.pact.store.EventStore;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.storage.Database;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/v1/pact")
@Tag(name = "PACT")
@Produces(MediaType.APPLICATION_JSON)
public class PublicationResource {
    /** An event may be as large as any JSON body, so a page holds few. */
    private static final int EVENTS_A_PAGE = 10;

    private final Call call;
    private final Database database;
    private final Exchanges exchanges;

    PublicationResource(Call call, Database database, Exchanges exchanges) {
        this.call = call;
        this.database = database;
        this.exchanges = exchanges;
    }

    @POST
    @Path("publications")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(operationId = "publishFootprint", summary = "Publish a stored footprint to PACT partners")
    public Uni<RestResponse<ProductFootprint>> publish(Publication details) {
        return exchanges
                .publish(call.tenant(), details)
                .map(published -> RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, published)
                        .header(HttpHeaders.LOCATION, "/3/footprints/" + published.id())
                        .build());
    }

    @POST
    @Path("publications/{id}/deprecation")
    @Operation(operationId = "deprecatePublication", summary = "Mark a published footprint as no longer to be used")
    public Uni<ProductFootprint> deprecate(@PathParam("id") String id) {
        return exchanges.deprecate(call.tenant(), Call.uuid("published footprint", id));
    }

    @GET
    @Path("received-events")
    @QueryOptions(PageQuery.class)
    @Operation(
            operationId = "listReceivedPactEvents",
            summary = "List the events that partners have sent, newest first")
    public Uni<Page<EventStore.Received>> received() {
        PageQuery asked = call.query(PageQuery.class);
        PageQuery page = new PageQuery(asked.cursor(), Math.min(EVENTS_A_PAGE, asked.fetchSize() - 1));
        return new EventStore(database, call.tenant())
                .received(page.after(UUID::fromString), page.fetchSize())
                .map(found -> page.page(found, each -> each.id().toString()));
    }

    @GET
    @Path("callbacks")
    @QueryOptions(PageQuery.class)
    @Operation(
            operationId = "listPactCallbacks",
            summary = "List the events for partners and their delivery, newest first")
    public Uni<Page<Callback>> callbacks() {
        PageQuery page = call.query(PageQuery.class);
        return new EventStore(database, call.tenant())
                .callbacks(page.after(UUID::fromString), page.fetchSize())
                .map(found -> page.page(found, each -> each.id().toString()));
    }
}
