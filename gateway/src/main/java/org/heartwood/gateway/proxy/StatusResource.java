package org.heartwood.gateway.proxy;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.contracts.Domain;

@Path("/v1/status")
@Tag(name = "Status")
public class StatusResource {
    private final Upstreams upstreams;

    StatusResource(Upstreams upstreams) {
        this.upstreams = upstreams;
    }

    /** A service that is not ready is running, but lacks Kafka or its database. */
    public enum Health {
        READY,
        NOT_READY,
        DOWN
    }

    public record ServiceStatus(Domain service, Health health) {}

    public record Status(boolean ready, List<ServiceStatus> services) {}

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The health of each service behind the gateway")
    public Uni<Status> status() {
        List<Future<ServiceStatus>> asked =
                upstreams.all().stream().map(StatusResource::statusOf).toList();
        return Uni.createFrom()
                .completionStage(Future.all(asked).toCompletionStage())
                .map(answered -> {
                    List<ServiceStatus> services = answered.list();
                    return new Status(services.stream().allMatch(status -> status.health() == Health.READY), services);
                });
    }

    private static Future<ServiceStatus> statusOf(Upstream service) {
        return service.get("/q/health/ready")
                .map(reply -> reply.status() == 200 ? Health.READY : Health.NOT_READY)
                .otherwise(Health.DOWN)
                .map(health -> new ServiceStatus(service.domain(), health));
    }
}
