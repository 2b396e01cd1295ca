package org.heartwood.sampling;

/** Sums in a fixed order, so that they do not depend on the number of threads. */
final class Moments {
    private Moments() {}

    static double mean(double[] values) {
        // Summing from the first value keeps the mean of equal values exact.
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values[0] + sum / values.length;
    }

    static double covariance(double[] a, double meanOfA, double[] b, double meanOfB) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - meanOfA) * (b[i] - meanOfB);
        }
        return sum / (a.length - 1);
    }
}
