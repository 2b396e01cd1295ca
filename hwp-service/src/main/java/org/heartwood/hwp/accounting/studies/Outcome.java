package org.heartwood.hwp.accounting.studies;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one country reports for the period under one set of rules.
 *
 * @param changePercent absent when it is undefined
 * @param rank 1 for the greatest reduction; absent unless the percentage is meaningful
 * @param reference the assigned amount, in tC a year
 * @param netEmissions the period's mean, in tC a year
 */
public record Outcome(
        String name,
        @Nullable Double changePercent,
        Status status,
        @Nullable String warning,
        @Nullable Integer rank,
        double reference,
        double netEmissions) {
    /** Percentages that differ only by rounding share a rank. */
    private static final double TIE = 1e-9;

    /** Whether the percentage can be taken at face value. */
    public enum Status {
        MEANINGFUL,
        MISLEADING,
        UNDEFINED
    }

    static List<Outcome> ranked(List<Outcome> outcomes) {
        double[] changes = outcomes.stream()
                .filter(outcome -> outcome.status == Status.MEANINGFUL)
                .mapToDouble(outcome -> Objects.requireNonNull(outcome.changePercent))
                .sorted()
                .toArray();
        return outcomes.stream()
                .map(outcome -> outcome.status == Status.MEANINGFUL ? outcome.among(changes) : outcome)
                .toList();
    }

    /** The names of the ranked countries, best first. */
    static List<String> ranking(List<Outcome> ranked) {
        return ranked.stream()
                .filter(outcome -> outcome.rank != null)
                .sorted(Comparator.comparingInt(outcome -> Objects.requireNonNull(outcome.rank)))
                .map(Outcome::name)
                .toList();
    }

    private Outcome among(double[] sortedChanges) {
        double own = Objects.requireNonNull(changePercent);
        int ahead = 0;
        while (sortedChanges[ahead] < own - TIE) {
            ahead++;
        }
        return new Outcome(name, changePercent, status, warning, ahead + 1, reference, netEmissions);
    }
}
