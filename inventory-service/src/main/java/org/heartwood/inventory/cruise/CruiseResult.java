package org.heartwood.inventory.cruise;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.inventory.accuracy.Accuracy;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Co2eDensity;
import org.heartwood.quantities.MassPerArea;
import org.jspecify.annotations.Nullable;

/**
 * The live trees of a cruise, per hectare. Biomass is dry. Each uncertainty is the sampling error among plots.
 *
 * @param complete false if live trees were left out, so that the result is too low; see {@code findings}
 * @param accuracy of the biomass above ground; absent unless each stratum has two plots
 * @param plots in the file's order, without the empty ones that have no row
 * @param species the heaviest first
 */
public record CruiseResult(
        MassPerArea aboveGroundBiomass,
        double treesPerHectare,
        double basalAreaM2PerHa,
        boolean complete,
        @Nullable Accuracy accuracy,
        List<PoolResult> pools,
        RowCounts rows,
        List<Finding> findings,
        CruiseLayout layout,
        List<StratumResult> strata,
        List<SpeciesResult> species,
        List<PlotResult> plots,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** What became of the rows. The others add up to {@code read}. */
    public record RowCounts(
            int read, int counted, int leftOut, int dead, int removed, int notInSample, int excluded, int noTree) {}

    public enum Pool {
        ABOVE_GROUND,
        BELOW_GROUND,
        LIVE_TREES
    }

    /** Its {@code total} is over the whole tract, where that has an area. */
    public record PoolResult(
            Pool pool,
            MassPerArea biomass,
            CarbonDensity carbon,
            Co2eDensity co2e,
            @Nullable Carbon total) {}

    /** Its {@code carbon} is above and below ground. */
    public record StratumResult(
            String id, int plots, double weight, MassPerArea aboveGroundBiomass, CarbonDensity carbon) {}

    /** Its biomass is a mean over all the plots, with or without it. */
    public record SpeciesResult(
            String name,
            @Nullable String commonName,
            @Nullable Integer fiaCode,
            int counted,
            MassPerArea aboveGroundBiomass) {}

    /** Its {@code carbon} is above and below ground. */
    public record PlotResult(
            String id,
            @Nullable String stratum,
            int counted,
            int leftOut,
            double treesPerHectare,
            double basalAreaM2PerHa,
            MassPerArea aboveGroundBiomass,
            CarbonDensity carbon) {}

    public PoolResult pool(Pool pool) {
        return pools.stream()
                .filter(result -> result.pool() == pool)
                .findFirst()
                .orElseThrow();
    }
}
