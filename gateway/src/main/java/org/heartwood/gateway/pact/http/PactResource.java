package org.heartwood.gateway.pact.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gateway.pact.Exchanges;
import org.heartwood.gateway.pact.model.Criteria;
import org.heartwood.gateway.pact.model.PactError;
import org.heartwood.gateway.pact.model.PactEvent;
import org.heartwood.gateway.pact.model.ProductFootprint;
import org.heartwood.gateway.pact.store.PublicationStore;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.kafka.CloudEvents;
import org.heartwood.storage.Database;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

@Path("/3")
@Tag(name = "PACT")
@Produces(MediaType.APPLICATION_JSON)
public class PactResource {
    private static final int LARGEST_PAGE = 100;

    private final Call call;
    private final Database database;
    private final Exchanges exchanges;

    PactResource(Call call, Database database, Exchanges exchanges) {
        this.call = call;
        this.database = database;
        this.exchanges = exchanges;
    }

    /** PACT lets a host return fewer than the limit, so a large one is no error. */
    public record PactQuery(
            @Inline Criteria criteria,
            @Nullable Integer limit,
            @Nullable String cursor) {
        public PactQuery {
            new Checks().positive("limit", limit).verify();
        }
    }

    public record PactList(List<ProductFootprint> data) {}

    public record PactItem(ProductFootprint data) {}

    @GET
    @Path("footprints")
    @QueryOptions(PactQuery.class)
    @Operation(
            operationId = "listPactFootprints",
            summary = "List published footprints; a Link header gives the next page")
    public Uni<RestResponse<PactList>> list(UriInfo uri) {
        PactQuery query = call.query(PactQuery.class);
        URI asked = uri.getRequestUri();
        PageQuery wanted = new PageQuery(
                query.cursor(), Math.min(LARGEST_PAGE, Objects.requireNonNullElse(query.limit(), LARGEST_PAGE)));
        return new PublicationStore(database, call.tenant())
                .list(query.criteria(), wanted.after(UUID::fromString), wanted.fetchSize())
                .map(found -> wanted.page(found, each -> each.id().toString()))
                .map(page -> RestResponse.ResponseBuilder.ok(new PactList(page.items()))
                        .header(HttpHeaders.LINK, page.nextCursor() == null ? null : next(asked, page.nextCursor()))
                        .build());
    }

    @GET
    @Path("footprints/{id}")
    @Operation(operationId = "getPactFootprint", summary = "Read a published footprint")
    public Uni<PactItem> get(@PathParam("id") String id) {
        return exchanges
                .get(call.tenant(), Call.uuid("published footprint", id))
                .map(PactItem::new);
    }

    @POST
    @Path("events")
    @Consumes({CloudEvents.CONTENT_TYPE, MediaType.APPLICATION_JSON})
    @ResponseStatus(200)
    @Operation(operationId = "postPactEvent", summary = "Take a partner's event; a request is answered by a callback")
    public Uni<RestResponse<Void>> event(JsonNode event) {
        return exchanges
                .receive(call.tenant(), call.caller().client(), PactEvent.read(event))
                .replaceWith(RestResponse.ok());
    }

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return Response.status(refusal.reason().status())
                .type(MediaType.APPLICATION_JSON)
                .header(HttpHeaders.RETRY_AFTER, refusal.reason().isTemporary() ? "1" : null)
                .entity(Json.write(PactError.of(refusal)))
                .build();
    }

    @ServerExceptionMapper
    public Response notServed(WebApplicationException failure) {
        return refused(new Refusal(Refusal.Reason.INVALID, String.valueOf(failure.getMessage())));
    }

    /** PACT wants the link absolute, on the request's own host. */
    private static String next(URI asked, String cursor) {
        String kept = Arrays.stream(
                        Objects.requireNonNullElse(asked.getRawQuery(), "").split("&"))
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("cursor="))
                .map(parameter -> parameter + "&")
                .collect(Collectors.joining());
        return "<" + asked.resolve("/3/footprints") + "?" + kept + "cursor=" + cursor + ">; rel=\"next\"";
    }
}
