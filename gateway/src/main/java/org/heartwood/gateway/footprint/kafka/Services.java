package org.heartwood.gateway.footprint.kafka;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.gateway.footprint.result.MaterialVersions;
import org.heartwood.gateway.footprint.sum.Findings;
import org.heartwood.service.Tenant;

/** The four services, as a footprint sees them. */
@ApplicationScoped
public class Services {
    private final Requester requester;
    private final Duration deadline;

    Services(Requester requester, @ConfigProperty(name = "heartwood.deadline", defaultValue = "5s") Duration deadline) {
        this.requester = requester;
        this.deadline = deadline;
    }

    /** Asks about a product, at the versions given for the material in each position. */
    public Uni<Findings> ask(Tenant tenant, FootprintRequest request, IntFunction<MaterialVersions> versions) {
        List<MaterialQuestions> questions = IntStream.range(
                        0, request.materials().size())
                .mapToObj(i -> MaterialQuestions.of(request.materials().get(i), versions.apply(i)))
                .toList();
        return new Round(requester, tenant, request, Instant.now().plus(deadline), questions).run();
    }
}
