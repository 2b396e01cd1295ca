package org.heartwood.hwp.accounting.estate;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Commercial forest by the year in which it was first planted. Clearing takes the same share of every cohort as a year
 * opens. Each method turns an amount per hectare, by years since first planting, into a national total for each year.
 */
final class Cohorts {
    private final double[] established;
    private final double[] clearedShare;

    Cohorts(List<LandUse.Year> years) {
        established = years.stream().mapToDouble(LandUse.Year::established).toArray();
        clearedShare = new double[years.size()];
        for (int year = 1; year < clearedShare.length; year++) {
            double cleared = years.get(year).commercialCleared();
            clearedShare[year] = cleared > 0 ? cleared / years.get(year - 1).commercial() : 0;
        }
    }

    double[] total(IntToDoubleFunction perHectare) {
        int years = established.length;
        // Oldest first, so that the inner loop runs forward through both arrays.
        double[] amounts = new double[years];
        for (int age = 1; age <= years; age++) {
            amounts[years - age] = perHectare.applyAsDouble(age);
        }
        double[] hectares = established.clone();
        double[] totals = new double[years];
        for (int year = 0; year < years; year++) {
            if (clearedShare[year] > 0) {
                for (int cohort = 0; cohort < year; cohort++) {
                    hectares[cohort] *= 1 - clearedShare[year];
                }
            }
            int oldest = years - year - 1;
            double total = 0;
            for (int cohort = 0; cohort <= year; cohort++) {
                total += hectares[cohort] * amounts[oldest + cohort];
            }
            totals[year] = total;
        }
        return totals;
    }

    /** How much of a national stock, as it stood at the end of the year before, is cleared in {@code year}. */
    double cleared(double[] stock, int year) {
        return year == 0 ? 0 : stock[year - 1] * clearedShare[year];
    }
}
