package org.heartwood.inventory.cruise;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heartwood.inventory.accuracy.Sample;
import org.heartwood.inventory.accuracy.StratumSample;
import org.heartwood.inventory.allometry.Species;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.MassPerArea;

/** Turns the sums of a tally into means with their sampling errors. */
record Estimates(Strata strata, double carbonFraction) {

    double mean(ToDoubleFunction<PlotTally> variable) {
        return strata.sample(strata.byPlot(variable)).mean();
    }

    CruiseResult.PoolResult pool(CruiseResult.Pool pool, Optional<Area> tract) {
        MassPerArea biomass = biomass(strata.sample(strata.byPlot(plot -> switch (pool) {
            case ABOVE_GROUND -> plot.aboveGround;
            case BELOW_GROUND -> plot.belowGround;
            case LIVE_TREES -> liveTrees(plot);
        })));
        CarbonDensity carbon = biomass.carbon(carbonFraction);
        return new CruiseResult.PoolResult(
                pool, biomass, carbon, carbon.asCo2(), tract.map(carbon::over).orElse(null));
    }

    List<CruiseResult.StratumResult> byStratum() {
        List<Strata.Stratum> named = strata.named();
        List<StratumSample> above = strata.byStratum(strata.byPlot(plot -> plot.aboveGround));
        List<StratumSample> live = strata.byStratum(strata.byPlot(Estimates::liveTrees));
        return IntStream.range(0, named.size())
                .mapToObj(i -> new CruiseResult.StratumResult(
                        named.get(i).name(),
                        named.get(i).plots(),
                        named.get(i).weight(),
                        biomass(new Sample(List.of(above.get(i).alone()))),
                        biomass(new Sample(List.of(live.get(i).alone()))).carbon(carbonFraction)))
                .toList();
    }

    List<CruiseResult.SpeciesResult> bySpecies(Collection<SpeciesTally> tallies) {
        return tallies.stream()
                .map(this::species)
                .sorted(Comparator.comparingDouble((CruiseResult.SpeciesResult result) ->
                                -result.aboveGroundBiomass().value())
                        .thenComparing(CruiseResult.SpeciesResult::name))
                .toList();
    }

    CruiseResult.PlotResult plot(PlotTally plot) {
        return new CruiseResult.PlotResult(
                plot.key.plot(),
                plot.key.stratum(),
                plot.counted,
                plot.leftOut,
                plot.trees,
                plot.basalArea,
                MassPerArea.ofTonnesPerHectare(plot.aboveGround),
                MassPerArea.ofTonnesPerHectare(liveTrees(plot)).carbon(carbonFraction));
    }

    private CruiseResult.SpeciesResult species(SpeciesTally tally) {
        Species listed = tally.taxon.species();
        return new CruiseResult.SpeciesResult(
                tally.taxon.name(),
                listed == null ? null : listed.commonName(),
                listed == null ? null : listed.fiaCode(),
                tally.counted,
                biomass(strata.sample(tally.byPlot())));
    }

    private static double liveTrees(PlotTally plot) {
        return plot.aboveGround + plot.belowGround;
    }

    private static MassPerArea biomass(Sample sample) {
        return MassPerArea.ofTonnesPerHectare(sample.mean()).withUncertainty(sample.uncertaintyPercent());
    }
}
