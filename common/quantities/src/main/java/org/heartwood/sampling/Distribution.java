package org.heartwood.sampling;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Uncertainty;

/**
 * The distribution of an input, as its value at each standard normal score. Correlating the scores then correlates
 * inputs of any shape (a Gaussian copula).
 */
@FunctionalInterface
public interface Distribution {
    double at(double score);

    /** The standard deviation that an uncertainty (the 95% half-width as a percent of the mean) stands for. */
    static double deviation(double mean, double uncertaintyPercent) {
        return Math.abs(mean) * uncertaintyPercent / 100 / Uncertainty.Z95;
    }

    static Distribution normal(double mean, double deviation) {
        return score -> mean + deviation * score;
    }

    /** With this arithmetic mean and deviation. Every value has the mean's sign. */
    static Distribution lognormal(double mean, double deviation) {
        if (mean == 0 || deviation == 0) {
            return score -> mean;
        }
        double variance = Math.log1p(deviation / mean * (deviation / mean));
        double sigma = Math.sqrt(variance);
        return score -> mean * Math.exp(sigma * score - variance / 2);
    }

    /** The normal of this mean and deviation, cut at the bounds (which may be infinite). Cutting moves the mean. */
    static Distribution truncatedNormal(double mean, double deviation, double min, double max) {
        requireInside(mean, min, max);
        if (deviation == 0 || min == max) {
            return score -> mean;
        }
        return tabulated(TruncatedNormalDistribution.of(mean, deviation, min, max)::inverseCumulativeProbability);
    }

    /** With this mean and deviation, between finite bounds. */
    static Distribution beta(double mean, double deviation, double min, double max) {
        requireInside(mean, min, max);
        if (deviation == 0) {
            return score -> mean;
        }
        double widest = Math.sqrt((mean - min) * (max - mean));
        if (!Double.isFinite(widest) || deviation >= widest) {
            throw Refusal.invalid(Fault.of("a beta distribution needs finite bounds, and with this mean a standard"
                    + " deviation below " + Checks.plain(widest) + ", but it is " + Checks.plain(deviation)));
        }
        double size = widest / deviation * (widest / deviation) - 1;
        double share = (mean - min) / (max - min);
        // Beyond this the beta is a normal to within the table's accuracy, and its quantiles are slow to find.
        if (Math.min(share, 1 - share) * size > 1e6) {
            return normal(mean, deviation);
        }
        BetaDistribution beta = BetaDistribution.of(share * size, (1 - share) * size);
        return tabulated(p -> min + (max - min) * beta.inverseCumulativeProbability(p));
    }

    private static void requireInside(double mean, double min, double max) {
        if (!(min <= mean && mean <= max)) {
            throw Refusal.invalid(Fault.of("the value " + Checks.plain(mean) + " must lie within its distribution's"
                    + " bounds, " + Checks.plain(min) + " to " + Checks.plain(max)));
        }
    }

    /** A quantile is found by a search, so it is found once for each of a grid of scores and then interpolated. */
    private static Distribution tabulated(DoubleUnaryOperator quantile) {
        double reach = 6;
        int steps = 240;
        NormalDistribution standard = NormalDistribution.of(0, 1);
        double[] values = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            values[i] = quantile.applyAsDouble(standard.cumulativeProbability(reach * (2.0 * i / steps - 1)));
        }
        return score -> {
            double place = Math.max(0, Math.min(steps, (score / reach + 1) * steps / 2));
            int below = Math.min(steps - 1, (int) place);
            return values[below] + (place - below) * (values[below + 1] - values[below]);
        };
    }
}
