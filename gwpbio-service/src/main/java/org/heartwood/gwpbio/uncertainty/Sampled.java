package org.heartwood.gwpbio.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import org.heartwood.contracts.gwpbio.Parameter;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.Draws;
import org.heartwood.sampling.Input;
import org.heartwood.sampling.VarianceShare;

/** The draws of one request, handed out as whole stands or products. */
final class Sampled {
    private final List<String> names;
    private final Draws draws;

    /** Builds one part of the model from its parameters. */
    interface Part<P> {
        P from(Values values);
    }

    private record Stated(String name, Parameter parameter, double value) {}

    /** A result in each sample, and how many stem shares had to be capped. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Results(double[] values, long stemsCapped) {}

    Sampled(MonteCarloRequest request, List<Part<?>> parts, Explanation explanation) {
        names = request.uncertain().stream().map(Uncertain::parameter).toList();
        List<Stated> known =
                parts.stream().flatMap(part -> parametersOf(part).stream()).toList();
        List<Stated> varied = new ArrayList<>();
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            try {
                Stated stated = find(known, i);
                varied.add(stated);
                inputs.add(new Input(
                        stated.name(),
                        request.uncertain().get(i).around(stated.value(), stated.parameter(), explanation)));
            } catch (Refusal refusal) {
                throw refusal.under("/uncertain/" + i);
            }
        }
        draws = Draws.of(request.settings(), inputs, Objects.requireNonNullElse(request.correlations(), List.of()));
        for (int i = 0; i < varied.size(); i++) {
            requireInRange(i, varied.get(i).parameter());
        }
    }

    /** Builds the part anew in each sample, on every core, and weighs it. */
    <P> Results evaluate(Part<P> part, ToDoubleFunction<P> factor) {
        int[] columns = parametersOf(part).stream()
                .mapToInt(stated -> names.indexOf(stated.name()))
                .toArray();
        if (Arrays.stream(columns).allMatch(column -> column < 0)) {
            double[] same = new double[draws.samples()];
            Arrays.fill(same, factor.applyAsDouble(part.from((path, parameter, stated) -> stated)));
            return new Results(same, 0);
        }
        LongAdder capped = new LongAdder();
        double[] values = draws.evaluate(sample -> factor.applyAsDouble(part.from(new Values() {
            private int next;

            @Override
            public double of(String path, Parameter parameter, double stated) {
                int column = columns[next++];
                return column < 0 ? stated : sample[column];
            }

            @Override
            public void stemsCapped() {
                capped.increment();
            }
        })));
        return new Results(values, capped.sum());
    }

    List<VarianceShare> shares(double[] results) {
        return draws.shares(results);
    }

    private static List<Stated> parametersOf(Part<?> part) {
        List<Stated> found = new ArrayList<>();
        part.from((path, parameter, value) -> {
            found.add(new Stated(path + parameter.field(), parameter, value));
            return value;
        });
        return found;
    }

    private Stated find(List<Stated> known, int input) {
        String name = names.get(input);
        if (names.indexOf(name) < input) {
            throw Refusal.invalid("parameter", Fault.quote(name) + " is listed twice");
        }
        return known.stream()
                .filter(stated -> stated.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid(Fault.at("parameter", Fault.quote(name) + " is not a parameter of this request")
                                .accepting(known.stream().map(Stated::name).toList())));
    }

    /** A lognormal distribution is not cut, so it can leave the range. The others can by no more than rounding. */
    private void requireInRange(int input, Parameter range) {
        for (double value : draws.column(input)) {
            if (value < range.min() - 1e-12 || value > range.max() + 1e-12) {
                throw Refusal.invalid(
                        "uncertain/" + input,
                        "drew " + Checks.plain(value) + ", past the limit of "
                                + Checks.plain(value < range.min() ? range.min() : range.max())
                                + "; narrow it, or use a normal distribution, which is cut at the limit");
            }
        }
    }
}
