package org.heartwood.gateway.footprint.result;

import java.util.List;
import org.heartwood.contracts.footprints.Parts;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;

/** One material's share. Its {@code stand} and {@code harvest} stand beside the total, and are no part of it. */
public record MaterialAssessment(
        String name,
        Mass dryMass,
        Carbon carbon,
        Co2e total,
        Parts parts,
        Factors factors,
        @Nullable StandStock stand,
        @Nullable Harvest harvest,
        List<Step> steps,
        List<Assumption> assumptions,
        MaterialVersions versions) {}
