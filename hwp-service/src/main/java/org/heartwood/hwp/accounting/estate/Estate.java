package org.heartwood.hwp.accounting.estate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heartwood.hwp.accounting.indices.Constants;
import org.heartwood.hwp.accounting.indices.Index;

/**
 * The carbon of one country's forests and of the wood that they yield, in tC. This takes the place of CARBINE. What it
 * gives out starts in the base year, and a flux is positive when it is a source.
 */
public final class Estate {
    private static final int BASE = LandUse.HISTORY_YEARS;

    private final LandUse land;
    private final Forest forest;
    private final Cohorts cohorts;
    private final List<Year> years;

    /**
     * A year's flows, and the stocks at its end.
     *
     * @param harvest the wood that leaves the forest
     * @param residues the rest of what is felled, emitted that year
     * @param decay what products and landfills emit
     */
    public record Year(
            double growth,
            double harvest,
            double residues,
            double decay,
            double forestStock,
            double productStock,
            double landfillStock) {}

    public Estate(LandUse land, Forest forest) {
        this.land = land;
        this.forest = forest;
        cohorts = new Cohorts(land.years());
        years = simulate(land, forest, cohorts);
    }

    private static List<Year> simulate(LandUse land, Forest forest, Cohorts cohorts) {
        double[] growth = cohorts.total(forest.rotation()::growthIn);
        double[] standing = cohorts.total(forest.rotation()::stockAfter);
        double[] felled = cohorts.total(forest.rotation()::felledIn);
        double[] commercialWood = new double[felled.length];
        double[] oldGrowthWood = new double[felled.length];
        for (int year = 0; year < felled.length; year++) {
            double commercial = felled[year] + cohorts.cleared(standing, year);
            double oldGrowth = land.years().get(year).oldGrowthFelled() * forest.oldGrowthStock();
            felled[year] = commercial + oldGrowth;
            commercialWood[year] = commercial * forest.usedShare();
            oldGrowthWood[year] = oldGrowth * forest.usedShare();
        }
        Retention commercial = forest.products().commercial();
        Retention oldGrowth = forest.products().oldGrowth();
        double[] harvest = plus(commercialWood, oldGrowthWood);
        double[] inUse = plus(commercial.inUse(commercialWood), oldGrowth.inUse(oldGrowthWood));
        double[] inLandfill = plus(commercial.inLandfill(commercialWood), oldGrowth.inLandfill(oldGrowthWood));
        double[] decay = plus(commercial.emitted(commercialWood), oldGrowth.emitted(oldGrowthWood));

        List<Year> years = new ArrayList<>();
        for (int year = BASE; year < felled.length; year++) {
            years.add(new Year(
                    growth[year],
                    harvest[year],
                    felled[year] - harvest[year],
                    decay[year],
                    standing[year] + land.years().get(year).oldGrowth() * forest.oldGrowthStock(),
                    inUse[year],
                    inLandfill[year]));
        }
        return List.copyOf(years);
    }

    private static double[] plus(double[] some, double[] more) {
        double[] sum = new double[some.length];
        Arrays.setAll(sum, year -> some[year] + more[year]);
        return sum;
    }

    public List<Year> years() {
        return years;
    }

    public List<LandUse.Year> cover() {
        return land.years().subList(BASE, land.years().size());
    }

    public LandUse.Stops stops() {
        return land.stops();
    }

    public double[] harvests() {
        return years.stream().mapToDouble(Year::harvest).toArray();
    }

    /** The paper's l: the flux of the forests, as an index counts it. */
    public double[] landFlux(Index index, Constants constants) {
        double[] flux = cohortFlux(
                index, forest.treeCredit(index, constants, land.years().size()));
        List<LandUse.Year> cover = cover();
        for (int year = 0; year < flux.length; year++) {
            flux[year] += cover.get(year).oldGrowthFelled() * forest.oldGrowthDebit(index);
        }
        return flux;
    }

    /**
     * The paper's h: the flux of the products harvested here, as an index counts it. Every index but real-time values
     * land uses, so it sees the products that commercial forest keeps up, and not the passing ones from a clearing.
     */
    public double[] productFlux(Index index, Constants constants) {
        if (index == Index.REAL_TIME) {
            return years.stream()
                    .mapToDouble(year -> year.decay() - year.harvest())
                    .toArray();
        }
        return cohortFlux(
                index, forest.productCredit(index, constants, land.years().size()));
    }

    private double[] cohortFlux(Index index, double[] creditHeld) {
        double[] flux = cohorts.total(age -> creditHeld[age - 1] - creditHeld[age]);
        if (!index.survivesClearing()) {
            double[] held = cohorts.total(age -> creditHeld[age]);
            for (int year = BASE; year < flux.length; year++) {
                flux[year] += cohorts.cleared(held, year);
            }
        }
        return Arrays.copyOfRange(flux, BASE, flux.length);
    }
}
