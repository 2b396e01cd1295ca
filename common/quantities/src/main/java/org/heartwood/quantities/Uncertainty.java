package org.heartwood.quantities;

import org.jspecify.annotations.Nullable;

/**
 * Error propagation for independent quantities (IPCC 2006, Vol. 1, eq. 3.1 and 3.2). An uncertainty is the 95%
 * half-width as a percent of the mean. One that was not stated counts as exact, and the result has none only when no
 * input has one.
 */
public final class Uncertainty {
    /** Standard deviations in the half-width of a normal 95% interval. */
    public static final double Z95 = 1.959963984540054;

    private Uncertainty() {}

    /** Null too when the sum is zero, since a percent of zero has no meaning. */
    public static @Nullable Double ofSum(double a, @Nullable Double aPercent, double b, @Nullable Double bPercent) {
        if ((aPercent == null && bPercent == null) || a + b == 0) {
            return null;
        }
        return Math.hypot(a * orZero(aPercent), b * orZero(bPercent)) / Math.abs(a + b);
    }

    /** For a product or a quotient. */
    public static @Nullable Double ofProduct(@Nullable Double aPercent, @Nullable Double bPercent) {
        if (aPercent == null && bPercent == null) {
            return null;
        }
        return Math.hypot(orZero(aPercent), orZero(bPercent));
    }

    private static double orZero(@Nullable Double percent) {
        return percent == null ? 0 : percent;
    }
}
