package org.heartwood.gwpbio.forest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.heartwood.contracts.gwpbio.Growth;
import org.heartwood.contracts.gwpbio.YieldTable;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.CarbonDensity;

/** Fits Quantis 2020 eq. 2 to a yield table by least squares. It searches in logarithms, so all stays positive. */
final class GrowthFit {
    private static final String FIELD = "yieldTable";
    private static final double LEAST_R_SQUARED = 0.9;
    private static final int MAX_EVALUATIONS = 500;

    private final double[] ages;
    private final double[] living;

    private GrowthFit(double[] ages, double[] living) {
        this.ages = ages;
        this.living = living;
    }

    /** The names of the steps and assumptions start with {@code path}. */
    static Growth of(YieldTable table, double stemShare, double rootToShoot, String path, Explanation explanation) {
        double shareOfLiving = switch (table.pool()) {
            case STEMS -> stemShare;
            case ABOVE_GROUND -> 1 / (1 + rootToShoot);
            case LIVING_BIOMASS -> 1;
        };
        // Every curve passes through the origin, so a row at age 0 cannot move the fit.
        List<YieldTable.Row> rows = table.rows().stream()
                .filter(row -> row.ageYears() > 0)
                .sorted(Comparator.comparingDouble(YieldTable.Row::ageYears))
                .toList();
        GrowthFit fit = new GrowthFit(
                rows.stream().mapToDouble(YieldTable.Row::ageYears).toArray(),
                rows.stream()
                        .mapToDouble(row -> carbon(row, table, path, explanation) / shareOfLiving)
                        .toArray());
        return fit.explained(path, explanation);
    }

    private static double carbon(YieldTable.Row row, YieldTable table, String path, Explanation explanation) {
        CarbonDensity carbon = row.carbon();
        if (carbon != null) {
            return carbon.tonnesPerHectare();
        }
        return Objects.requireNonNull(row.cubicMetresPerHectare())
                * Objects.requireNonNull(table.basicDensity()).tonnesPerCubicMetre()
                * explanation.orDefault(
                        path + FIELD + "/carbonFraction", table.carbonFraction(), 0.5, "The usual share for wood");
    }

    private Growth explained(String path, Explanation explanation) {
        double[] best = search();
        double mean = Arrays.stream(living).average().orElseThrow();
        double spread = Arrays.stream(living)
                .map(stock -> (stock - mean) * (stock - mean))
                .sum();
        double rSquared = 1 - squaredError(best) / spread;
        if (Double.isNaN(rSquared) || rSquared < LEAST_R_SQUARED) {
            throw Refusal.invalid(
                    FIELD,
                    "no Chapman-Richards curve fits it with an R2 of at least " + LEAST_R_SQUARED
                            + "; the rows must give the standing stock by age, not its increments");
        }
        Growth growth = withinLimits(best);
        String of = path.isEmpty() ? "" : " (" + path + FIELD + ")";
        String source = "Quantis 2020";
        explanation.step("Fitted b1" + of, growth.b1(), source, "eq. 2");
        explanation.step("Fitted b2" + of, growth.b2(), "1/yr", source, "eq. 2");
        explanation.step("Fitted b3" + of, growth.b3(), Step.NO_UNIT, source, "eq. 2");
        explanation.step("R2 of the fit" + of, rSquared, Step.NO_UNIT, source, "eq. 2");
        double reached = curve(best)[ages.length - 1] / growth.b1().tonnesPerHectare();
        explanation.assume(
                path + FIELD,
                "growth past age " + Checks.plain(ages[ages.length - 1]) + " follows the fitted curve",
                "The table ends at " + Math.round(100 * reached) + "% of the fitted b1");
        return growth;
    }

    private double[] search() {
        try {
            return new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .model(this::curve, this::jacobian)
                            .target(living)
                            .start(start())
                            .maxEvaluations(MAX_EVALUATIONS)
                            .maxIterations(MAX_EVALUATIONS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathIllegalStateException noOptimum) {
            throw Refusal.invalid(
                    FIELD, "no Chapman-Richards curve fits it best; add ages at which growth slows, or give growth");
        }
    }

    /** The best of a few curves that span the usual shapes, so that the search begins in the right valley. */
    private double[] start() {
        double largest = Arrays.stream(living).max().orElseThrow();
        if (largest == 0) {
            throw Refusal.invalid(FIELD, "must have a stock above 0");
        }
        double oldest = ages[ages.length - 1];
        return DoubleStream.of(0.5, 1, 2, 4, 8, 16, 32)
                .boxed()
                .flatMap(span -> DoubleStream.of(1, 2, 4, 8).mapToObj(b3 -> new double[] {
                    Math.log(largest) - b3 * Math.log(1 - Math.exp(-span)), Math.log(span / oldest), Math.log(b3)
                }))
                .min(Comparator.comparingDouble(this::squaredError))
                .orElseThrow();
    }

    private static Growth withinLimits(double[] logs) {
        try {
            return new Growth(
                    CarbonDensity.ofTonnesPerHectare(Math.exp(logs[0])), Math.exp(logs[1]), Math.exp(logs[2]));
        } catch (Refusal refusal) {
            String limits = refusal.faults().stream().map(Fault::describe).collect(Collectors.joining("; "));
            throw Refusal.invalid(
                    FIELD,
                    "its best fit is no forest (" + limits + "); check its units, and add ages at which growth slows");
        }
    }

    private double[] curve(double[] logs) {
        double b2 = Math.exp(logs[1]);
        double b3 = Math.exp(logs[2]);
        return Arrays.stream(ages)
                .map(age -> Math.exp(logs[0] + b3 * Math.log(1 - Math.exp(-b2 * age))))
                .toArray();
    }

    private double[][] jacobian(double[] logs) {
        double b2 = Math.exp(logs[1]);
        double b3 = Math.exp(logs[2]);
        double[] stocks = curve(logs);
        double[][] slopes = new double[ages.length][3];
        for (int i = 0; i < ages.length; i++) {
            if (stocks[i] > 0) {
                double toGo = Math.exp(-b2 * ages[i]);
                slopes[i][0] = stocks[i];
                slopes[i][1] = stocks[i] * b3 * b2 * ages[i] * toGo / (1 - toGo);
                slopes[i][2] = stocks[i] * b3 * Math.log(1 - toGo);
            }
        }
        return slopes;
    }

    private double squaredError(double[] logs) {
        double[] stocks = curve(logs);
        double sum = 0;
        for (int i = 0; i < ages.length; i++) {
            sum += (stocks[i] - living[i]) * (stocks[i] - living[i]);
        }
        return sum;
    }
}
