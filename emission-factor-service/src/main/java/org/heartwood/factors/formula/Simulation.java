package org.heartwood.factors.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.Draws;
import org.heartwood.sampling.MonteCarlo;
import org.heartwood.sampling.Summary;
import org.heartwood.sampling.VarianceShare;

/** Monte Carlo over some formulas, all of which see the same draw of each input. */
public final class Simulation {
    /** Some seconds of arithmetic. */
    private static final long MOST_STEPS = 4_000_000_000L;

    private final Map<Input, Integer> columns = new LinkedHashMap<>();
    private final Draws draws;

    /** What the samples say of one result. */
    public record Outcome(@Inline Summary summary, List<VarianceShare> varianceShares) {}

    public Simulation(Sampling sampling, List<Formula> formulas) {
        checkWork(uses(formulas), sampling.settings());
        formulas.forEach(formula -> formula.forEachInput(input -> columns.putIfAbsent(input, columns.size())));
        Map<String, Integer> namesakes = new HashMap<>();
        List<org.heartwood.sampling.Input> inputs = new ArrayList<>();
        for (Input input : columns.keySet()) {
            int count = namesakes.merge(input.name(), 1, Integer::sum);
            String name = count == 1 ? input.name() : input.name() + " (" + count + ")";
            inputs.add(new org.heartwood.sampling.Input(name, input.distribution()));
        }
        draws = Draws.of(sampling.settings(), inputs, Objects.requireNonNullElse(sampling.correlations(), List.of()));
    }

    /** For a formula whose inputs are among those that this simulation was given. */
    public Outcome outcome(Formula formula) {
        double[] results = new double[draws.samples()];
        formula.addDraws(1, input -> draws.column(requireNonNull(columns.get(input))), results);
        return new Outcome(Summary.of(results), draws.shares(results));
    }

    /** How often the formulas use an input, which is the work of one sample. */
    public static long uses(List<Formula> formulas) {
        AtomicLong uses = new AtomicLong();
        formulas.forEach(formula -> formula.forEachInput(input -> uses.incrementAndGet()));
        return uses.get();
    }

    /** Refuses a run that would hold a worker for long. */
    public static void checkWork(long uses, MonteCarlo settings) {
        if (uses * settings.samplesOrDefault() > MOST_STEPS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "This Monte Carlo is too large; ask for at most " + MOST_STEPS / uses + " samples");
        }
    }
}
