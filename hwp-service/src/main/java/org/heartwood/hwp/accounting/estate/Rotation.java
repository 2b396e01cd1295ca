package org.heartwood.hwp.accounting.estate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A hectare of commercial forest that is thinned, felled and at once replanted, for ever. Amounts are in tC/ha. */
final class Rotation {
    private final double[] growth;
    private final double[] felled;
    private final double[] stock;

    Rotation(IntToDoubleFunction unthinned, int years, ForestSpec.Thinning thinning) {
        growth = new double[years];
        felled = new double[years];
        stock = new double[years];
        double standing = 0;
        for (int age = 1; age <= years; age++) {
            growth[age - 1] = unthinned.applyAsDouble(age) - unthinned.applyAsDouble(age - 1);
            standing += growth[age - 1];
            felled[age - 1] = standing * (age == years ? 1 : thinning.shareAt(age));
            standing -= felled[age - 1];
            stock[age - 1] = standing;
        }
    }

    /** Joins bare ground at age 0 and the points with straight lines. */
    static IntToDoubleFunction through(List<ForestSpec.Point> points) {
        return age -> {
            int fromAge = 0;
            double from = 0;
            for (ForestSpec.Point point : points) {
                double to = point.stock().tonnesPerHectare();
                if (point.ageYears() > age) {
                    return from + (to - from) * (age - fromAge) / (point.ageYears() - fromAge);
                }
                fromAge = point.ageYears();
                from = to;
            }
            return from;
        };
    }

    /** Years count from the first planting, which is in year 1. */
    double growthIn(int year) {
        return growth[(year - 1) % growth.length];
    }

    double felledIn(int year) {
        return felled[(year - 1) % felled.length];
    }

    double stockAfter(int year) {
        return year == 0 ? 0 : stock[(year - 1) % stock.length];
    }

    double meanStock() {
        return Arrays.stream(stock).average().orElseThrow();
    }

    double meanFelled() {
        return Arrays.stream(felled).average().orElseThrow();
    }
}
