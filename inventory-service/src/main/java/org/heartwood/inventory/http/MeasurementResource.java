package org.heartwood.inventory.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.inventory.cruise.Cruise;
import org.heartwood.inventory.cruise.CruiseMeasurement;
import org.heartwood.inventory.cruise.CruiseOptions;
import org.heartwood.inventory.stands.FieldReport;
import org.heartwood.inventory.stands.PastDate;
import org.heartwood.inventory.stands.StandVersion;
import org.heartwood.inventory.stands.Visit;
import org.heartwood.inventory.store.Measurements;
import org.heartwood.inventory.store.Versions;
import org.heartwood.service.Tenant;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.service.http.Saved;
import org.heartwood.service.http.Upload;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A stand's measurements. */
@Path("/v1/inventory/stands/{id}/measurements")
@Tag(name = "Stands")
@Produces(MediaType.APPLICATION_JSON)
public class MeasurementResource {
    private final Call call;
    private final Workers workers;
    private final Measurements measurements;
    private final Versions versions;

    MeasurementResource(Call call, Workers workers, Measurements measurements, Versions versions) {
        this.call = call;
        this.workers = workers;
        this.measurements = measurements;
        this.versions = versions;
    }

    /** The query of a measurement whose body is a tree list. */
    public record TreeListQuery(
            @Inline Visit visit,
            @Nullable Boolean acceptIncomplete,
            @Inline CruiseOptions cruise) {}

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List a stand's measurements, each in its newest version")
    public Uni<Page<StandVersion>> list(@RestPath String id) {
        return versions.ofMeasurements(call.tenant(), Call.id("id", id), call.query(PageQuery.class));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Measure a stand from product volumes, stated carbon or a tree list")
    public Uni<RestResponse<StandVersion>> add(@RestPath String id, FieldReport report) {
        PastDate.check(report.visit().measuredOn(), detail -> Fault.at("measuredOn", detail));
        return measurements
                .add(call.tenant(), Call.id("id", id), report.measure())
                .map(Saved::response);
    }

    @POST
    @Blocking
    @Consumes(MediaType.WILDCARD)
    @QueryOptions(TreeListQuery.class)
    @Operation(summary = "Measure a stand from product volumes, stated carbon or a tree list")
    public Uni<RestResponse<StandVersion>> addTreeList(@RestPath String id, Upload upload) {
        Tenant tenant = call.tenant();
        String stand = Call.id("id", id);
        TreeListQuery query = call.query(TreeListQuery.class);
        PastDate.check(query.visit().measuredOn(), detail -> Fault.inParameter("measuredOn", detail));
        boolean acceptIncomplete = Objects.requireNonNullElse(query.acceptIncomplete(), false);
        return workers.heavy(() -> CruiseMeasurement.of(
                        Cruise.calculate(upload.file(), query.cruise()), query.visit(), acceptIncomplete))
                .chain(measurement -> measurements.add(tenant, stand, measurement))
                .map(Saved::response);
    }
}
