package org.heartwood.gwpbio.curves;

import java.util.stream.IntStream;

/** The years at which a series has a row. */
public final class Years {
    private Years() {}

    /** Every whole year from 0, and the horizon itself if it lies between two. */
    public static double[] upTo(double horizonYears) {
        return IntStream.rangeClosed(0, (int) Math.ceil(horizonYears))
                .mapToDouble(year -> Math.min(year, horizonYears))
                .toArray();
    }
}
