package org.heartwood.sampling;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** The Cholesky factor of the correlations, over only those inputs that have one. It allows a correlation of 1. */
final class Copula {
    private static final int MAX_CORRELATED = 200;
    private static final double TINY = 1e-9;

    private final int[] members;
    private final double[][] factor;

    Copula(List<String> inputs, List<Correlation> correlations) {
        List<String> names = correlations.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .sorted()
                .toList();
        if (names.size() > MAX_CORRELATED) {
            throw Refusal.invalid(Fault.of("At most " + MAX_CORRELATED + " inputs may be correlated"));
        }
        for (String name : names) {
            if (!inputs.contains(name)) {
                throw Refusal.invalid(Fault.of(Fault.quote(name) + " is correlated, but is not an uncertain input")
                        .accepting(inputs));
            }
        }
        members = names.stream().mapToInt(inputs::indexOf).toArray();
        factor = new double[members.length][members.length];
        Set<List<Integer>> stated = new HashSet<>();
        for (Correlation pair : correlations) {
            int row = Math.max(names.indexOf(pair.first()), names.indexOf(pair.second()));
            int column = Math.min(names.indexOf(pair.first()), names.indexOf(pair.second()));
            if (!stated.add(List.of(row, column))) {
                throw Refusal.invalid(
                        Fault.of("The correlation of " + pair.first() + " and " + pair.second() + " is stated twice"));
            }
            factor[row][column] = pair.coefficient();
        }
        decompose();
    }

    private void decompose() {
        for (int row = 0; row < members.length; row++) {
            factor[row][row] = 1;
            for (int column = 0; column <= row; column++) {
                double rest = factor[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                boolean diagonal = row == column;
                if (diagonal ? rest < -TINY : factor[column][column] == 0 && Math.abs(rest) > TINY) {
                    throw Refusal.invalid(Fault.of("The correlations contradict each other: no inputs can have them"
                            + " all (a pair that is not listed has a correlation of 0)"));
                }
                if (diagonal) {
                    factor[row][row] = rest < TINY ? 0 : Math.sqrt(rest);
                } else {
                    factor[row][column] = factor[column][column] == 0 ? 0 : rest / factor[column][column];
                }
            }
        }
    }

    /** Turns independent scores, by input and sample, into correlated ones. */
    void correlate(double[][] scores) {
        for (int row = members.length - 1; row >= 0; row--) {
            double[] target = scores[members[row]];
            for (int column = row; column >= 0; column--) {
                double weight = factor[row][column];
                double[] source = scores[members[column]];
                double kept = column == row ? 0 : 1;
                for (int i = 0; i < target.length; i++) {
                    target[i] = kept * target[i] + weight * source[i];
                }
            }
        }
    }

    /** The standardised regression coefficients of a result that has these correlations with the inputs. */
    double[] regress(double[] correlations) {
        double[] slopes = correlations.clone();
        for (int row = 0; row < members.length; row++) {
            double rest = slopes[members[row]];
            for (int k = 0; k < row; k++) {
                rest -= factor[row][k] * slopes[members[k]];
            }
            slopes[members[row]] = factor[row][row] == 0 ? 0 : rest / factor[row][row];
        }
        for (int row = members.length - 1; row >= 0; row--) {
            double rest = slopes[members[row]];
            for (int k = row + 1; k < members.length; k++) {
                rest -= factor[k][row] * slopes[members[k]];
            }
            slopes[members[row]] = factor[row][row] == 0 ? 0 : rest / factor[row][row];
        }
        return slopes;
    }
}
