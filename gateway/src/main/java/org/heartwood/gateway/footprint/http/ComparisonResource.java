package org.heartwood.gateway.footprint.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gateway.footprint.Admission;
import org.heartwood.gateway.footprint.Comparisons;
import org.heartwood.gateway.footprint.request.ComparisonRequest;
import org.heartwood.gateway.footprint.result.Comparison;
import org.heartwood.service.Tenant;
import org.heartwood.service.http.Calculation;
import org.heartwood.service.http.Call;

@Path("/v1/footprint-comparisons")
@Tag(name = "Footprints")
public class ComparisonResource {
    private final Call call;
    private final Comparisons comparisons;
    private final Admission admission;

    ComparisonResource(Call call, Comparisons comparisons, Admission admission) {
        this.call = call;
        this.comparisons = comparisons;
        this.admission = admission;
    }

    @POST
    @Calculation
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "compareFootprints", summary = "Compare variants of a product; nothing is stored")
    public Uni<Comparison> compare(ComparisonRequest request) {
        Tenant tenant = call.tenant();
        int weight = Admission.weight(request.base()) * (request.variants().size() + 1);
        return admission.admit(weight, () -> comparisons.compare(tenant, request));
    }
}
