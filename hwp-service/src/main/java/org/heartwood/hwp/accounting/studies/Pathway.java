package org.heartwood.hwp.accounting.studies;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.indices.Constants;
import org.heartwood.hwp.accounting.indices.Index;

/**
 * Every country's fluxes under one future of land use, in tC a year from the base year. Countries go by their place in
 * the list. Each index is worked out once, when first wanted; one thread uses it.
 */
final class Pathway {
    private final List<Estate> estates;
    private final double[] consumptionShares;
    private final Constants constants;
    private final double[] worldHarvest;
    private final Map<Index, Fluxes> fluxes = new EnumMap<>(Index.class);

    Pathway(List<Estate> estates, double[] consumptionShares, Constants constants) {
        this.estates = estates;
        this.consumptionShares = consumptionShares;
        this.constants = constants;
        worldHarvest = sum(each(estates, Estate::harvests));
    }

    Estate estate(int country) {
        return estates.get(country);
    }

    /** The paper's l. */
    double[] land(int country, Index index) {
        return fluxes(index).land.get(country);
    }

    /** The paper's p. */
    double[] products(int country, Index index, HwpApproach approach) {
        return switch (approach) {
            case INSTANT_OXIDATION -> new double[worldHarvest.length];
            case PRODUCTION -> fluxes(index).produced.get(country);
            case STOCK_CHANGE -> consumed(country, fluxes(index).world);
            case ATMOSPHERIC_FLOW -> consumed(country, worldDecay(index));
        };
    }

    double[] woodConsumed(int country) {
        return consumed(country, worldHarvest);
    }

    /** What is harvested, less what the index counts as stored. The paper uses real time where that has no meaning. */
    private double[] worldDecay(Index index) {
        return sum(List.of(worldHarvest, fluxes(index.countsNewForestOnly() ? Index.REAL_TIME : index).world));
    }

    private double[] consumed(int country, double[] world) {
        double[] share = new double[world.length];
        for (int year = 0; year < share.length; year++) {
            share[year] = consumptionShares[country] * world[year];
        }
        return share;
    }

    private Fluxes fluxes(Index wanted) {
        return fluxes.computeIfAbsent(
                wanted,
                index -> new Fluxes(
                        each(estates, estate -> estate.landFlux(index, constants)),
                        each(estates, estate -> estate.productFlux(index, constants))));
    }

    private static List<double[]> each(List<Estate> estates, Function<Estate, double[]> series) {
        return estates.stream().map(series).toList();
    }

    private static double[] sum(List<double[]> series) {
        double[] total = new double[series.get(0).length];
        for (double[] one : series) {
            for (int year = 0; year < total.length; year++) {
                total[year] += one[year];
            }
        }
        return total;
    }

    private static final class Fluxes {
        private final List<double[]> land;
        private final List<double[]> produced;
        private final double[] world;

        Fluxes(List<double[]> land, List<double[]> produced) {
            this.land = land;
            this.produced = produced;
            world = sum(produced);
        }
    }
}
