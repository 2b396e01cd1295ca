package org.heartwood.hwp.products.pools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.pools.DiscardFates.Split;
import org.heartwood.hwp.products.pools.Model.Variation;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.Distribution;
import org.heartwood.sampling.Draws;
import org.heartwood.sampling.Input;
import org.heartwood.sampling.MonteCarlo;
import org.heartwood.sampling.Summary;
import org.jspecify.annotations.Nullable;

/** Monte Carlo over a model. An error is drawn once for a sample and holds in all its years, as a bias would. */
final class Simulation {
    /** Samples times years. Each is held until the percentiles are taken. */
    private static final int MAX_HELD = 2_500_000;

    /** Samples times years times end uses: a few seconds of work. */
    private static final long MAX_WORK = 1_000_000_000;

    private static final int LARGEST_SHARES = 20;

    private final Model model;
    private final MonteCarlo settings;
    private final List<Input> inputs = new ArrayList<>();
    private final Drawn inflow;
    private final List<Function<IntToDoubleFunction, Variation>> streams;

    /** A figure's value in one sample, given that sample's inputs by position. */
    @FunctionalInterface
    private interface Drawn {
        double in(IntToDoubleFunction sample);
    }

    Simulation(Model model, Uncertainties uncertainties, MonteCarlo settings) {
        this.model = model;
        this.settings = settings;
        inflow = positive("inflow", 1, uncertainties.inflowPercent());
        streams = model.streams.stream()
                .map(stream -> vary(stream, uncertainties))
                .toList();
    }

    Pools.Spread run(Explanation explanation) {
        requireWithinLimits();
        settings.explain(explanation);
        explanation.assume(
                "distributions",
                "lognormal; beta for fractions",
                "Each keeps its stated mean, is independent of the others, and is the same in every year");
        Draws draws = Draws.of(settings, inputs, List.of());
        int last = model.years.count() - 1;
        double[][] stored = new double[last + 1][draws.samples()];
        double[][] totals = new double[4][draws.samples()];
        IntStream.range(0, draws.samples()).parallel().forEach(n -> {
            IntToDoubleFunction sample = input -> draws.column(input)[n];
            Model.Run run = model.run(
                    streams.stream().map(stream -> stream.apply(sample)).toList());
            // The model is linear in its inflows.
            double scale = inflow.in(sample);
            for (int i = 0; i <= last; i++) {
                stored[i][n] = scale * run.stored(i);
                totals[2][n] += scale * run.emittedWithEnergy[i];
                totals[3][n] += scale * run.emittedWithoutEnergy[i];
            }
            totals[0][n] = scale * (run.inUse[last] + run.recovered[last]);
            totals[1][n] = scale * (run.landfillFixed[last] + run.landfillDecaying[last] + run.dumps[last]);
        });
        List<Pools.Band> series = IntStream.rangeClosed(0, last)
                .parallel()
                .mapToObj(i -> Pools.Band.of(model.years.first() + i, Summary.of(stored[i])))
                .toList();
        return new Pools.Spread(
                settings.samplesOrDefault(),
                settings.seedOrDefault(),
                Summary.of(stored[last]),
                Summary.of(totals[0]),
                Summary.of(totals[1]),
                Summary.of(totals[2]),
                Summary.of(totals[3]),
                draws.shares(stored[last]).stream().limit(LARGEST_SHARES).toList(),
                series);
    }

    private void requireWithinLimits() {
        if (inputs.isEmpty()) {
            throw Refusal.invalid("uncertainty", "leaves every figure exact, so there is nothing to sample");
        }
        long uses =
                model.streams.stream().mapToInt(stream -> stream.uses().size()).sum();
        long most = Math.min(MAX_HELD, MAX_WORK / (uses + 1)) / model.years.count();
        most = Math.min(most, Draws.MAX_VALUES / inputs.size());
        if (settings.samplesOrDefault() > most) {
            throw Refusal.invalid(
                    "monteCarlo/samples",
                    "may be at most " + most + " for " + uses + " end uses over " + model.years.count()
                            + " years, but is " + settings.samplesOrDefault());
        }
    }

    private Function<IntToDoubleFunction, Variation> vary(Model.Stream stream, Uncertainties percent) {
        String name = Labels.of(stream.material()) + "/";
        DiscardParameters stated = stream.parameters();
        List<Drawn> halfLives = stream.uses().stream()
                .map(use -> positive("endUses/" + use.name + "/halfLifeYears", 1, percent.halfLifePercent()))
                .toList();
        Drawn loss = fraction(name + "lossWhenPlacedInUse", stated.lossWhenPlacedInUse(), percent.lossPercent());
        Drawn fixed = fraction(
                name + "landfillFixedFraction", stated.landfillFixedFraction(), percent.landfillFixedPercent());
        Double ofHalfLife = percent.discardHalfLifePercent();
        Drawn landfill = positive(name + "landfillHalfLifeYears", stated.landfillHalfLifeYears(), ofHalfLife);
        Drawn dump = positive(name + "dumpHalfLifeYears", stated.dumpHalfLifeYears(), ofHalfLife);
        Drawn recovered = positive(name + "recoveredHalfLifeYears", stated.recoveredHalfLifeYears(), ofHalfLife);
        List<Drawn> fates = List.of("landfill", "dump", "recovery", "energy", "burned-or-composted").stream()
                .map(fate -> positive(name + "fates/" + fate, 1, percent.fatesPercent()))
                .toList();
        return sample -> new Variation(
                halfLives.stream().map(factor -> factor.in(sample)).toList(),
                new DiscardParameters(
                        loss.in(sample), fixed.in(sample), landfill.in(sample), dump.in(sample), recovered.in(sample)),
                new Split(
                        fates.get(0).in(sample),
                        fates.get(1).in(sample),
                        fates.get(2).in(sample),
                        fates.get(3).in(sample),
                        fates.get(4).in(sample)));
    }

    private Drawn positive(String name, double mean, @Nullable Double percent) {
        return percent == null || percent == 0
                ? sample -> mean
                : add(name, Distribution.lognormal(mean, Distribution.deviation(mean, percent)));
    }

    /** A fraction of 0 or 1 has no room to vary about its mean. */
    private Drawn fraction(String name, double mean, @Nullable Double percent) {
        if (percent == null || percent == 0 || mean == 0 || mean == 1) {
            return sample -> mean;
        }
        try {
            return add(name, Distribution.beta(mean, Distribution.deviation(mean, percent), 0, 1));
        } catch (Refusal tooWide) {
            throw Refusal.invalid(Fault.at("uncertainty", "is too wide for " + name + ": " + tooWide.getMessage()));
        }
    }

    private Drawn add(String name, Distribution distribution) {
        int position = inputs.size();
        inputs.add(new Input(name, distribution));
        return sample -> sample.applyAsDouble(position);
    }
}
