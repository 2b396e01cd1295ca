package org.heartwood.factors.lookup;

import java.util.List;
import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.contracts.factors.TableEntry;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.clearing.Clearing;
import org.heartwood.factors.defaults.Tables;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.MonteCarlo;
import org.heartwood.sampling.Summary;
import org.jspecify.annotations.Nullable;

/** Every stratum by every driver: table 3 of Winrock EF-D. */
public record LookUpTable(
        GwpSet gwpSet,
        String factorSet,
        @Nullable MonteCarlo monteCarlo,
        List<Cell> cells,
        List<Assumption> assumptions) {
    public static final int MOST_CELLS = 20_000;

    private static final int MOST_SAMPLES = 100_000;
    private static final long MOST_SAMPLES_IN_ALL = 200_000_000;

    public record Cell(@Inline TableEntry entry, @Nullable Sampled monteCarlo) {}

    /** Of the net factor, in t CO2e/ha. */
    public record Sampled(Summary firstYear, Summary committed) {}

    public static LookUpTable of(
            List<StratumVersion> strata,
            List<DriverVersion> drivers,
            @Nullable GwpSet statedGwpSet,
            @Nullable MonteCarlo settings) {
        checkSize((long) strata.size() * drivers.size(), settings);
        Explanation why = new Explanation();
        GwpSet gwpSet = Clearing.gwpSet(statedGwpSet, why);

        if (settings == null) {
            List<Cell> cells = strata.parallelStream()
                    .flatMap(stratum ->
                            Entries.row(stratum, drivers, gwpSet, cell -> new Cell(cell.entry(), null)).stream())
                    .toList();
            return new LookUpTable(gwpSet, Tables.FACTOR_SET, null, cells, why.assumptions());
        }
        settings.explain(why);
        MonteCarlo used = new MonteCarlo(settings.samplesOrDefault(), settings.seedOrDefault());
        return new LookUpTable(
                gwpSet, Tables.FACTOR_SET, used, TableSampler.sample(strata, drivers, gwpSet, used), why.assumptions());
    }

    private static void checkSize(long cells, @Nullable MonteCarlo settings) {
        if (cells > MOST_CELLS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "The table has more than " + MOST_CELLS + " cells; name the strata or the drivers that you want");
        }
        long mostSamples = Math.min(MOST_SAMPLES, MOST_SAMPLES_IN_ALL / Math.max(1, cells));
        if (settings != null && settings.samplesOrDefault() > mostSamples) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "A table of " + cells + " cells takes at most " + mostSamples + " samples");
        }
    }
}
