package org.heartwood.inventory.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.input.Fault;
import org.heartwood.inventory.ledger.Disturbance;
import org.heartwood.inventory.stands.PastDate;
import org.heartwood.inventory.store.Disturbances;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.Saved;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

/** A stand's natural disturbances. */
@Path("/v1/inventory/stands/{id}/disturbances")
@Tag(name = "Stands")
@Produces(MediaType.APPLICATION_JSON)
public class DisturbanceResource {
    private final Call call;
    private final Disturbances disturbances;

    DisturbanceResource(Call call, Disturbances disturbances) {
        this.call = call;
        this.disturbances = disturbances;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Record a disturbance, whose land becomes a stratum of the ledger")
    public Uni<RestResponse<Disturbance.Recorded>> add(@RestPath String id, Disturbance disturbance) {
        PastDate.check(disturbance.occurredOn(), detail -> Fault.at("occurredOn", detail));
        return disturbances.add(call.tenant(), Call.id("id", id), disturbance).map(Saved::response);
    }

    @GET
    @Operation(summary = "List a stand's disturbances")
    public Uni<Page<Disturbance.Recorded>> list(@RestPath String id) {
        return disturbances.list(call.tenant(), Call.id("id", id));
    }

    @DELETE
    @Path("{disturbance}")
    @Operation(summary = "Remove a disturbance that was recorded in error")
    public Uni<Void> remove(@RestPath String id, @RestPath UUID disturbance) {
        return disturbances.remove(call.tenant(), Call.id("id", id), disturbance);
    }
}
