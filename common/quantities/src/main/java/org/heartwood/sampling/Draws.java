package org.heartwood.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/**
 * Samples of every input of a run.
 *
 * <pre>{@code
 * Draws draws = Draws.of(settings, inputs, correlations);
 * double[] results = draws.evaluate(values -> values[0] * values[1]);
 * report(Summary.of(results), draws.shares(results));
 * }</pre>
 */
public final class Draws {
    /** Samples times inputs. All are held at once, at 8 bytes each. */
    public static final int MAX_VALUES = 5_000_000;

    private static final int BLOCK = 128;

    private final List<String> names;
    private final int samples;
    private final Copula copula;
    private final double[][] columns;

    private Draws(MonteCarlo settings, List<Input> inputs, List<Correlation> correlations) {
        names = inputs.stream().map(Input::name).toList();
        samples = settings.samplesOrDefault();
        if (Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("Two inputs have one name: " + names);
        }
        if ((long) samples * names.size() > MAX_VALUES) {
            throw Refusal.invalid(Fault.of("Samples x uncertain inputs may be at most " + MAX_VALUES + "; with "
                    + names.size() + " inputs, ask for at most " + MAX_VALUES / names.size() + " samples"));
        }
        copula = new Copula(names, correlations);
        columns = names.parallelStream().map(name -> scores(settings, name)).toArray(double[][]::new);
        copula.correlate(columns);
        IntStream.range(0, columns.length).parallel().forEach(input -> {
            Distribution distribution = inputs.get(input).distribution();
            double[] column = columns[input];
            for (int i = 0; i < column.length; i++) {
                column[i] = distribution.at(column[i]);
            }
        });
    }

    public static Draws of(MonteCarlo settings, List<Input> inputs, List<Correlation> correlations) {
        return new Draws(settings, inputs, correlations);
    }

    /** The standard normal scores of the stream with this name, for a caller that takes one input at a time. */
    public static double[] scores(MonteCarlo settings, String name) {
        long stream = settings.seedOrDefault();
        for (int i = 0; i < name.length(); i++) {
            // Each step is mixed in full, so that no two names of a run share a stream by sharing a simple hash.
            stream = (stream ^ (stream >>> 29)) * 0x9E3779B97F4A7C15L + name.charAt(i);
        }
        NormalizedGaussianSampler normal =
                ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_RO_SHI_RO_128_PP.create(stream));
        double[] scores = new double[settings.samplesOrDefault()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = normal.sample();
        }
        return scores;
    }

    public int samples() {
        return samples;
    }

    /** The samples of one input, which must not be changed. */
    public double[] column(int input) {
        return columns[input];
    }

    /** Runs a model on every core. It is given one sample's values, in the order of the inputs, in a reused array. */
    public double[] evaluate(ToDoubleFunction<double[]> model) {
        double[] results = new double[samples];
        IntStream.range(0, (samples + BLOCK - 1) / BLOCK).parallel().forEach(block -> {
            double[] values = new double[columns.length];
            for (int sample = block * BLOCK; sample < Math.min(samples, (block + 1) * BLOCK); sample++) {
                for (int input = 0; input < values.length; input++) {
                    values[input] = columns[input][sample];
                }
                results[sample] = model.applyAsDouble(values);
            }
        });
        return results;
    }

    /**
     * Each input's share of the results' variance, largest first: its correlation with the result times its standardised
     * regression coefficient (Pratt's measure), scaled to add up to 1. For independent inputs that is the squared
     * correlation. A correlated input that damps the result has a negative share. Empty when the result does not vary.
     */
    public List<VarianceShare> shares(double[] results) {
        double mean = Moments.mean(results);
        double variance = Moments.covariance(results, mean, results, mean);
        double[] correlations = new double[columns.length];
        for (int input = 0; input < columns.length; input++) {
            double[] column = columns[input];
            double centre = Moments.mean(column);
            double scale = Math.sqrt(variance * Moments.covariance(column, centre, column, centre));
            correlations[input] = scale > 0 ? Moments.covariance(column, centre, results, mean) / scale : 0;
        }
        double[] parts = copula.regress(correlations);
        Arrays.setAll(parts, input -> parts[input] * correlations[input]);
        double explained = Arrays.stream(parts).sum();
        if (!(explained > 0)) {
            return List.of();
        }
        return IntStream.range(0, parts.length)
                .mapToObj(input -> new VarianceShare(names.get(input), parts[input] / explained))
                .sorted(Comparator.comparingDouble(VarianceShare::share).reversed())
                .toList();
    }
}
