package org.heartwood.gwpbio.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gwpbio.forest.ForestRequest;
import org.heartwood.gwpbio.forest.ForestResult;
import org.heartwood.gwpbio.product.ProductRequest;
import org.heartwood.gwpbio.product.ProductResult;
import org.heartwood.service.Workers;
import org.heartwood.service.http.Calculation;

/** The factors of the Quantis method. */
@Path("/v1/gwpbio")
@Tag(name = "GWPbio")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class FactorResource {
    private final Workers workers;

    FactorResource(Workers workers) {
        this.workers = workers;
    }

    @POST
    @Path("forest")
    @Calculation
    @Operation(summary = "GWPbio,forest: the warming from a harvest and the stand's regrowth")
    public Uni<ForestResult> forest(ForestRequest request) {
        return workers.light(() -> ForestResult.of(request));
    }

    @POST
    @Path("product")
    @Calculation
    @Operation(summary = "GWPbio,product: the credit for carbon that is stored in a product")
    public Uni<ProductResult> product(ProductRequest request) {
        return workers.light(() -> ProductResult.of(request));
    }
}
