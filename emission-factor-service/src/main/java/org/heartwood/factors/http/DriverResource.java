package org.heartwood.factors.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.factors.clearing.Driver;
import org.heartwood.factors.lookup.DriverVersion;
import org.heartwood.factors.store.Changes;
import org.heartwood.factors.store.Drivers;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Saved;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

/** Drivers and their versions. */
@Path("/v1/emission-factors/drivers")
@Tag(name = "Strata and drivers")
@Produces(MediaType.APPLICATION_JSON)
public class DriverResource {
    private final Call call;
    private final Drivers drivers;
    private final Changes changes;

    DriverResource(Call call, Drivers drivers, Changes changes) {
        this.call = call;
        this.drivers = drivers;
        this.changes = changes;
    }

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List the drivers")
    public Uni<Page<DriverVersion>> list() {
        return drivers.list(call.tenant(), call.query(PageQuery.class));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a driver, or store a new version of it")
    public Uni<RestResponse<DriverVersion>> put(@RestPath String id, Driver driver) {
        return changes.putDriver(call.tenant(), Call.id("id", id), driver).map(Saved::response);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a driver's current version")
    public Uni<DriverVersion> get(@RestPath String id) {
        return drivers.get(call.tenant(), Call.id("id", id), null);
    }

    @GET
    @Path("{id}/versions")
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List every version of a driver")
    public Uni<Page<DriverVersion>> versions(@RestPath String id) {
        return drivers.versions(call.tenant(), Call.id("id", id), call.query(PageQuery.class));
    }

    @GET
    @Path("{id}/versions/{version}")
    @Operation(summary = "Read a version of a driver")
    public Uni<DriverVersion> version(@RestPath String id, @RestPath long version) {
        return drivers.get(call.tenant(), Call.id("id", id), version);
    }
}
