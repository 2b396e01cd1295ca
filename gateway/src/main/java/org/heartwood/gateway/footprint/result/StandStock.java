package org.heartwood.gateway.footprint.result;

import java.time.LocalDate;
import java.util.List;
import org.heartwood.contracts.inventory.Pools;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/** The whole stand that a material came from, as it was measured. */
public record StandStock(
        String id,
        LocalDate measuredOn,
        Area area,
        Carbon stock,
        @Nullable Carbon annualGrowth,
        Pools pools,
        List<Step> steps,
        List<Assumption> assumptions) {}
