package org.heartwood.hwp.products.pools;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.pools.DiscardFates.Split;

/**
 * The pools and the fluxes between them, as in the US Forest Service's regional models. Carbon enters use, is discarded,
 * and is then emitted or held in a landfill, a dump or a recovered product. What leaves those is emitted.
 */
final class Model {
    /** One end use, with its inflow in each year of the run. */
    static final class Use {
        final String name;
        final double halfLifeYears;
        final double[] inflow;

        Use(String name, double halfLifeYears, double[] inflow) {
            this.name = name;
            this.halfLifeYears = halfLifeYears;
            this.inflow = inflow;
        }
    }

    /** Wood or paper, with its fates in each year of the run. */
    record Stream(Material material, List<Use> uses, DiscardParameters parameters, List<Split> fates) {}

    /**
     * How one run departs from the stated figures.
     *
     * @param halfLife a factor for each of the stream's end uses
     * @param fates a weight for each, after which they are scaled to add up to 1
     */
    record Variation(List<Double> halfLife, DiscardParameters parameters, Split fates) {}

    /** The pools at the end of each year, and the fluxes during it. */
    static final class Run {
        final double[] inflow;
        final double[] inUse;
        final double[] recovered;
        final double[] landfillFixed;
        final double[] landfillDecaying;
        final double[] dumps;
        final double[] emittedWithEnergy;
        final double[] emittedWithoutEnergy;

        private Run(int years) {
            inflow = new double[years];
            inUse = new double[years];
            recovered = new double[years];
            landfillFixed = new double[years];
            landfillDecaying = new double[years];
            dumps = new double[years];
            emittedWithEnergy = new double[years];
            emittedWithoutEnergy = new double[years];
        }

        double stored(int i) {
            return inUse[i] + recovered[i] + landfillFixed[i] + landfillDecaying[i] + dumps[i];
        }
    }

    final Years years;
    final List<Stream> streams;
    private final List<Use> fuels;
    private final boolean inflowDecays;

    Model(Years years, List<Stream> streams, List<Use> fuels, boolean inflowDecaysInFirstYear) {
        this.years = years;
        this.streams = streams;
        this.fuels = fuels;
        this.inflowDecays = inflowDecaysInFirstYear;
    }

    /** With every figure as stated. */
    Run run() {
        List<Variation> none = new ArrayList<>();
        for (Stream stream : streams) {
            List<Double> ones = stream.uses().stream().map(use -> 1.0).toList();
            none.add(new Variation(ones, stream.parameters(), new Split(1, 1, 1, 1, 1)));
        }
        return run(none);
    }

    /** With a variation for each stream. */
    Run run(List<Variation> variations) {
        Run run = new Run(years.count());
        for (Use fuel : fuels) {
            for (int i = 0; i < fuel.inflow.length; i++) {
                run.inflow[i] += fuel.inflow[i];
                run.emittedWithEnergy[i] += fuel.inflow[i];
            }
        }
        for (int s = 0; s < streams.size(); s++) {
            double[] discards = use(streams.get(s), variations.get(s), run);
            discard(discards, streams.get(s), variations.get(s), run);
        }
        return run;
    }

    /** Returns each year's discards. */
    private double[] use(Stream stream, Variation variation, Run run) {
        double[] discards = new double[years.count()];
        double placed = 1 - variation.parameters().lossWhenPlacedInUse();
        for (int u = 0; u < stream.uses().size(); u++) {
            Use use = stream.uses().get(u);
            FirstOrder decay =
                    FirstOrder.of(use.halfLifeYears * variation.halfLife().get(u), inflowDecays);
            double stock = 0;
            for (int i = 0; i < discards.length; i++) {
                double next = decay.next(stock, use.inflow[i] * placed);
                discards[i] += stock + use.inflow[i] - next;
                run.inflow[i] += use.inflow[i];
                run.inUse[i] += next;
                stock = next;
            }
        }
        return discards;
    }

    private void discard(double[] discards, Stream stream, Variation variation, Run run) {
        DiscardParameters parameters = variation.parameters();
        Pool recovered = new Pool(FirstOrder.of(parameters.recoveredHalfLifeYears(), inflowDecays));
        Pool landfill = new Pool(FirstOrder.of(parameters.landfillHalfLifeYears(), inflowDecays));
        Pool dump = new Pool(FirstOrder.of(parameters.dumpHalfLifeYears(), inflowDecays));
        double fixed = 0;
        for (int i = 0; i < discards.length; i++) {
            Split fates = stream.fates().get(i).weighted(variation.fates());
            double landfilled = discards[i] * fates.landfill();
            fixed += landfilled * parameters.landfillFixedFraction();
            double decayed = landfill.receive(landfilled * (1 - parameters.landfillFixedFraction()))
                    + dump.receive(discards[i] * fates.dump())
                    + recovered.receive(discards[i] * fates.recovery());
            run.emittedWithEnergy[i] += discards[i] * fates.energy();
            run.emittedWithoutEnergy[i] += discards[i] * fates.emitted() + decayed;
            run.recovered[i] += recovered.stock;
            run.landfillFixed[i] += fixed;
            run.landfillDecaying[i] += landfill.stock;
            run.dumps[i] += dump.stock;
        }
    }

    private static final class Pool {
        private final FirstOrder decay;
        private double stock;

        Pool(FirstOrder decay) {
            this.decay = decay;
        }

        /** Runs for a year, and returns what left. */
        double receive(double inflow) {
            double supply = stock + inflow;
            stock = decay.next(stock, inflow);
            return supply - stock;
        }
    }
}
