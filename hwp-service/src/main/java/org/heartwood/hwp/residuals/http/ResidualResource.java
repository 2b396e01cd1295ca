package org.heartwood.hwp.residuals.http;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.residuals.Residual;
import org.heartwood.hwp.residuals.ResidualRequest;
import org.heartwood.service.http.Calculation;

@Path("/v1/hwp/residuals")
@Tag(name = "Stored carbon")
public class ResidualResource {
    @POST
    @Calculation
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The carbon that a harvest still holds after 100 years, by the Alabama guide")
    public Residual residual(ResidualRequest request) {
        return request.calculate();
    }
}
