package org.heartwood.inventory.accuracy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Inline;
import org.jspecify.annotations.Nullable;

/** The accuracy of a cruise as a whole, and of each of its strata. */
public record AccuracyReport(
        @Inline Accuracy accuracy, List<Stratum> strata, List<Step> steps, List<Assumption> assumptions) {
    private static final String PLOT_UNIT = "as the plots";

    /** Its {@code plotsNeeded} is this stratum's part of those that the whole cruise needs. */
    public record Stratum(
            String name,
            double weight,
            int plots,
            double mean,
            double standardDeviation,
            double standardError,
            @Nullable Double uncertaintyPercent,
            @Nullable Integer plotsNeeded) {}

    public static AccuracyReport of(AccuracyRequest request) {
        Explanation explanation = new Explanation();
        List<AccuracyRequest.Stratum> stated = Objects.requireNonNullElse(request.strata(), List.of());
        double hectares = stated.stream()
                .mapToDouble(stratum -> stratum.area().hectares())
                .sum();
        Sample sample = new Sample(
                request.plots() != null
                        ? List.of(sampleOf(1, request.plots(), request.possiblePlots(), explanation))
                        : stated.stream()
                                .map(stratum -> sampleOf(
                                        stratum.area().hectares() / hectares,
                                        stratum.plots(),
                                        stratum.possiblePlots(),
                                        explanation))
                                .toList());
        Accuracy accuracy = Accuracy.of(sample, request.targetPercent(), PLOT_UNIT, explanation)
                .orElseThrow();

        Optional<Sample> needed =
                accuracy.plotsNeeded() == null ? Optional.empty() : sample.neededFor(accuracy.targetPercent());
        List<Stratum> strata = IntStream.range(0, stated.size())
                .mapToObj(i -> stratum(
                        stated.get(i).name(),
                        sample.strata().get(i),
                        needed.map(larger -> larger.strata().get(i).plots()).orElse(null)))
                .toList();
        return new AccuracyReport(accuracy, strata, explanation.steps(), explanation.assumptions());
    }

    private static StratumSample sampleOf(
            double weight, List<Double> plots, @Nullable Double possiblePlots, Explanation explanation) {
        if (possiblePlots == null) {
            explanation.assume("possiblePlots", "unlimited", "without it there is no finite-population correction");
        }
        double[] values = plots.stream().mapToDouble(Double::doubleValue).toArray();
        return StratumSample.of(
                weight, values, values.length, Objects.requireNonNullElse(possiblePlots, Double.POSITIVE_INFINITY));
    }

    private static Stratum stratum(String name, StratumSample stratum, @Nullable Integer plotsNeeded) {
        Sample alone = new Sample(List.of(stratum.alone()));
        return new Stratum(
                name,
                stratum.weight(),
                stratum.plots(),
                stratum.mean(),
                alone.standardDeviation(),
                alone.standardError(),
                alone.uncertaintyPercent(),
                plotsNeeded);
    }
}
