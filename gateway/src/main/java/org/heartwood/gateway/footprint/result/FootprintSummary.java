package org.heartwood.gateway.footprint.result;

import java.util.UUID;
import org.heartwood.contracts.footprints.FootprintCalculated;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** A footprint as a list shows it. */
public record FootprintSummary(
        @Inline FootprintCalculated footprint, @Nullable UUID replacedBy, boolean stale) {}
