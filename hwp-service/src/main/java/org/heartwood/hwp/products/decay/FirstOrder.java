package org.heartwood.hwp.products.decay;

import java.util.Arrays;

/**
 * One year in the life of a pool that loses a constant share of its carbon.
 *
 * @param k the decay constant, per year
 * @param stockKept the share of the opening stock that is left at the year's end
 * @param inflowKept the same for the year's inflow
 */
public record FirstOrder(double k, double stockKept, double inflowKept) {
    public static final String IPCC = "IPCC 2019 Refinement, volume 4, chapter 12";
    public static final double MAX_HALF_LIFE = 1e6;

    /** The IPCC's steady state rests on the mean inflow of this many years. */
    public static final int OPENING_YEARS = 5;

    /** The IPCC's form, in which the inflow arrives evenly through the year and decays from then on. */
    public static FirstOrder of(double halfLifeYears) {
        return of(halfLifeYears, true);
    }

    public static FirstOrder of(double halfLifeYears, boolean inflowDecaysInFirstYear) {
        double k = Math.min(Math.log(2) / halfLifeYears, Double.MAX_VALUE);
        return new FirstOrder(k, Math.exp(-k), inflowDecaysInFirstYear ? -Math.expm1(-k) / k : 1);
    }

    /** C(i + 1) = exp(-k) C(i) + (1 - exp(-k)) / k x inflow(i). */
    public double next(double stock, double inflow) {
        return stockKept * stock + inflowKept * inflow;
    }

    /** The stock at the start of each year, and then at the end of the last. */
    public double[] stocks(double initialStock, double[] inflows) {
        double[] stocks = new double[inflows.length + 1];
        stocks[0] = initialStock;
        for (int i = 0; i < inflows.length; i++) {
            stocks[i + 1] = next(stocks[i], inflows[i]);
        }
        return stocks;
    }

    /** The stock that the mean inflow of the first five years would hold steady. In the IPCC's form it is mean / k. */
    public double steadyState(double[] inflows) {
        double mean = Arrays.stream(inflows, 0, OPENING_YEARS).sum() / OPENING_YEARS;
        return mean * inflowKept / -Math.expm1(-k);
    }
}
