package org.heartwood.hwp.accounting.estate;

import java.util.Arrays;
import java.util.List;

/** The fate of one mix of products. Each method takes a harvest for each year, and gives an amount for each year. */
final class Retention {
    // Each is a share of one harvest, by the years since.
    private final double[] inUse;
    private final double[] inLandfill;
    private final double[] emitted;

    Retention(List<ProductsSpec.Use> classes, int landfillYears) {
        int span = classes.stream().mapToInt(ProductsSpec.Use::lifeYears).max().orElseThrow() + landfillYears + 1;
        inUse = new double[span];
        inLandfill = new double[span];
        emitted = new double[span];
        for (ProductsSpec.Use use : classes) {
            for (int age = 0; age <= use.lifeYears(); age++) {
                double discarded = use.share() * ((age == 0 ? 1 : use.inUseAfter(age - 1)) - use.inUseAfter(age));
                double landfilled = discarded * use.landfillShare();
                inUse[age] += use.share() * use.inUseAfter(age);
                emitted[age] += discarded - landfilled;
                for (int buried = 0; buried < landfillYears; buried++) {
                    inLandfill[age + buried] += landfilled * (landfillYears - buried) / landfillYears;
                    emitted[age + buried + 1] += landfilled / landfillYears;
                }
            }
        }
    }

    double[] inUse(double[] harvests) {
        return spread(harvests, inUse);
    }

    double[] inLandfill(double[] harvests) {
        return spread(harvests, inLandfill);
    }

    double[] emitted(double[] harvests) {
        return spread(harvests, emitted);
    }

    /** The stock, in use and in landfill, that a tonne of harvest every year keeps up. */
    double meanYearsStored() {
        return Arrays.stream(inUse).sum() + Arrays.stream(inLandfill).sum();
    }

    private static double[] spread(double[] harvests, double[] byAge) {
        double[] amounts = new double[harvests.length];
        for (int year = 0; year < harvests.length; year++) {
            int ages = Math.min(byAge.length, harvests.length - year);
            for (int age = 0; age < ages; age++) {
                amounts[year + age] += harvests[year] * byAge[age];
            }
        }
        return amounts;
    }
}
