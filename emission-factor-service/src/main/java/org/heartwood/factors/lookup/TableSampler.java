package org.heartwood.factors.lookup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.factors.clearing.Factor;
import org.heartwood.factors.formula.Formula;
import org.heartwood.factors.formula.Input;
import org.heartwood.factors.formula.Simulation;
import org.heartwood.sampling.Distribution;
import org.heartwood.sampling.Draws;
import org.heartwood.sampling.MonteCarlo;
import org.heartwood.sampling.Summary;

/**
 * Monte Carlo for a run of the table's rows. An input's name alone picks its draws, so a cell comes out the same in any
 * table and on any number of cores, and draws that were dropped to save memory can be made again.
 */
final class TableSampler {
    private static final int MOST_RUNS = 8;
    private static final int VALUES_KEPT = 2_000_000;

    private final MonteCarlo settings;
    private final Map<Input, double[]> leastUsedFirst = new LinkedHashMap<>(16, 0.75f, true);

    private TableSampler(MonteCarlo settings) {
        this.settings = settings;
    }

    static List<LookUpTable.Cell> sample(
            List<StratumVersion> strata, List<DriverVersion> drivers, GwpSet gwpSet, MonteCarlo settings) {
        long uses = strata.parallelStream()
                .flatMap(stratum -> Entries.row(stratum, drivers, gwpSet, TableSampler::uses).stream())
                .mapToLong(Long::longValue)
                .sum();
        Simulation.checkWork(uses, settings);
        int runs = Math.min(MOST_RUNS, Runtime.getRuntime().availableProcessors());
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> strata.subList(strata.size() * run / runs, strata.size() * (run + 1) / runs))
                .flatMap(run -> {
                    TableSampler sampler = new TableSampler(settings);
                    return run.stream()
                            .flatMap(stratum -> Entries.row(stratum, drivers, gwpSet, sampler::sample).stream());
                })
                .toList();
    }

    private static long uses(Entries.Worked cell) {
        Factor factor = cell.factor();
        return factor == null ? 0 : Simulation.uses(List.of(factor.inYear(1), factor.committed()));
    }

    private LookUpTable.Cell sample(Entries.Worked cell) {
        Factor factor = cell.factor();
        return new LookUpTable.Cell(
                cell.entry(),
                factor == null
                        ? null
                        : new LookUpTable.Sampled(summary(factor.inYear(1)), summary(factor.committed())));
    }

    private Summary summary(Formula formula) {
        double[] results = new double[settings.samplesOrDefault()];
        formula.addDraws(1, this::draws, results);
        return Summary.of(results);
    }

    private double[] draws(Input input) {
        double[] values = leastUsedFirst.get(input);
        if (values == null) {
            Distribution distribution = input.distribution();
            values = Draws.scores(settings, input.name());
            for (int i = 0; i < values.length; i++) {
                values[i] = distribution.at(values[i]);
            }
            if ((long) leastUsedFirst.size() * values.length >= VALUES_KEPT) {
                leastUsedFirst.remove(leastUsedFirst.keySet().iterator().next());
            }
            leastUsedFirst.put(input, values);
        }
        return values;
    }
}
