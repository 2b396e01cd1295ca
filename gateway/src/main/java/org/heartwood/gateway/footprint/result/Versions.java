package org.heartwood.gateway.footprint.result;

import java.util.List;
import org.heartwood.contracts.footprints.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Everything that a footprint used besides its request: stored data, and each service's factors and method. */
public record Versions(
        List<SourceVersion> sources,
        String method,
        String gwpBioFactorSet,
        @Nullable String emissionFactorSet) {}
