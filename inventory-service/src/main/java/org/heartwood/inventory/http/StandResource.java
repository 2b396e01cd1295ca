package org.heartwood.inventory.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.inventory.stands.Stand;
import org.heartwood.inventory.stands.StandVersion;
import org.heartwood.inventory.store.Stands;
import org.heartwood.inventory.store.StoredStand;
import org.heartwood.inventory.store.Versions;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Saved;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

/** Stands and their published versions. */
@Path("/v1/inventory/stands")
@Tag(name = "Stands")
@Produces(MediaType.APPLICATION_JSON)
public class StandResource {
    private final Call call;
    private final Stands stands;
    private final Versions versions;

    StandResource(Call call, Stands stands, Versions versions) {
        this.call = call;
        this.stands = stands;
        this.versions = versions;
    }

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List the stands")
    public Uni<Page<StoredStand>> list() {
        return stands.list(call.tenant(), call.query(PageQuery.class));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create or replace a stand")
    public Uni<RestResponse<StoredStand>> put(@RestPath String id, Stand stand) {
        return stands.put(call.tenant(), Call.id("id", id), stand).map(Saved::response);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a stand, with its current measurement")
    public Uni<StoredStand> get(@RestPath String id) {
        return stands.get(call.tenant(), Call.id("id", id));
    }

    @GET
    @Path("{id}/versions")
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List every version of a stand that was published")
    public Uni<Page<StandVersion>> versions(@RestPath String id) {
        return versions.all(call.tenant(), Call.id("id", id), call.query(PageQuery.class));
    }

    @GET
    @Path("{id}/versions/{version}")
    @Operation(summary = "Read a version of a stand as it was published")
    public Uni<StandVersion> version(@RestPath String id, @RestPath long version) {
        return versions.get(call.tenant(), Call.id("id", id), version);
    }
}
