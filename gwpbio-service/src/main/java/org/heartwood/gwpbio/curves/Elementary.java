package org.heartwood.gwpbio.curves;

import java.util.stream.IntStream;

/**
 * The exponential and the logarithm, from a small table and a short series. Unlike those of {@link Math}, they compile
 * into the loop that calls them, where the processor overlaps the work of several knots.
 * That saves a quarter of a factor's time.
 */
public final class Elementary {
    private static final int TABLE_BITS = 7;
    private static final int ENTRIES = 1 << TABLE_BITS;
    private static final int FRACTION_BITS = 52;
    private static final int EXPONENT_BIAS = 1023;
    private static final double LN_2 = StrictMath.log(2);
    private static final double SMALLEST_EXPONENT = -700;

    /** Adding this rounds a number to a whole one, and leaves that in the sum's low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] ROOTS_OF_TWO = IntStream.range(0, ENTRIES)
            .mapToDouble(i -> StrictMath.pow(2, (double) i / ENTRIES))
            .toArray();

    /** Of the middle of each part of the range from 1 to 2. */
    private static final double[] INVERSES = IntStream.range(0, ENTRIES)
            .mapToDouble(i -> 1 / (1 + (i + 0.5) / ENTRIES))
            .toArray();

    private static final double[] LOGARITHMS = IntStream.range(0, ENTRIES)
            .mapToDouble(i -> -StrictMath.log(INVERSES[i]))
            .toArray();

    private Elementary() {}

    /** For x up to 700, within 1e-15 (2 + |x|) of itself. Zero below -700. */
    public static double exp(double x) {
        if (x < SMALLEST_EXPONENT) {
            return 0;
        }
        double rounded = x * (ENTRIES / LN_2) + ROUNDER;
        int parts = (int) Double.doubleToRawLongBits(rounded);
        double r = x - (rounded - ROUNDER) * (LN_2 / ENTRIES);
        double series = (1 + r) + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24)));
        double twos = Double.longBitsToDouble((long) ((parts >> TABLE_BITS) + EXPONENT_BIAS) << FRACTION_BITS);
        return ROOTS_OF_TWO[parts & (ENTRIES - 1)] * twos * series;
    }

    /** For a finite x above 1e-300, within 1e-15 (1 + |log x|). */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long twos = (bits >> FRACTION_BITS) - EXPONENT_BIAS;
        int part = (int) (bits >> (FRACTION_BITS - TABLE_BITS)) & (ENTRIES - 1);
        double r = Double.longBitsToDouble(bits - (twos << FRACTION_BITS)) * INVERSES[part] - 1;
        double square = r * r;
        double series = r + square * ((-1.0 / 2 + r * (1.0 / 3)) + square * (-1.0 / 4 + r * (1.0 / 5)));
        return (int) twos * LN_2 + LOGARITHMS[part] + series;
    }
}
