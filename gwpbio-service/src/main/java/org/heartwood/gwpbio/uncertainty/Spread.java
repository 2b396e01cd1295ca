package org.heartwood.gwpbio.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import org.heartwood.input.Inline;
import org.heartwood.sampling.Summary;

/**
 * How one factor varies over the samples.
 *
 * @param value the factor with every parameter at its stated value
 */
public record Spread(double value, @Inline Summary summary, List<Percentile> percentiles) {
    public record Percentile(double percent, double value) {}

    static Spread of(double value, double[] samples, List<Double> percents) {
        Summary summary = Summary.of(samples);
        double[] at = Summary.quantiles(
                samples, percents.stream().mapToDouble(percent -> percent / 100).toArray());
        return new Spread(
                value,
                summary,
                IntStream.range(0, at.length)
                        .mapToObj(i -> new Percentile(percents.get(i), at[i]))
                        .toList());
    }
}
