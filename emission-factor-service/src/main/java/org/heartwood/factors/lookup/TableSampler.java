package org.heartwood.factors.lookup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    static List<LookUpTable.Cell> sample(List<List<Entries.Worked>> rows, MonteCarlo settings) {
        List<Entries.Worked> cells = rows.stream().flatMap(List::stream).toList();
        Simulation.checkWork(
                cells.stream()
                        .flatMap(cell -> Stream.ofNullable(cell.factor()))
                        .flatMap(factor -> Stream.of(factor.inYear(1), factor.committed()))
                        .toList(),
                settings);
        int runs = Math.min(MOST_RUNS, Runtime.getRuntime().availableProcessors());
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> cells.subList(cells.size() * run / runs, cells.size() * (run + 1) / runs))
                .flatMap(run -> new TableSampler(settings).sample(run).stream())
                .toList();
    }

    private List<LookUpTable.Cell> sample(List<Entries.Worked> run) {
        List<LookUpTable.Cell> cells = new ArrayList<>();
        for (Entries.Worked cell : run) {
            Factor factor = cell.factor();
            cells.add(new LookUpTable.Cell(
                    cell.entry(),
                    factor == null
                            ? null
                            : new LookUpTable.Sampled(summary(factor.inYear(1)), summary(factor.committed()))));
        }
        return cells;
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
