package org.heartwood.contracts.footprints;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.heartwood.contracts.Event;
import org.heartwood.contracts.Topic;
import org.heartwood.quantities.Co2e;
import org.jspecify.annotations.Nullable;

/** A footprint was stored. The whole of it is at {@code /v1/footprints/<id>}. */
public record FootprintCalculated(
        UUID id,
        Instant calculatedAt,
        @Nullable UUID replaces,
        Product product,
        double timeHorizonYears,
        Co2e total,
        Parts parts,
        List<SourceVersion> sources)
        implements Event {
    @Override
    public Topic topic() {
        return Topic.FOOTPRINT_CALCULATED;
    }

    @Override
    public String subject() {
        return id.toString();
    }
}
