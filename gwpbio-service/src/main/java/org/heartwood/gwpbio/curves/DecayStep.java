package org.heartwood.gwpbio.curves;

/** One step of pool' = inflow - rate x pool. It is exact for a cubic inflow, however fast the decay. */
public final class DecayStep {
    /** Below this, the upward recurrence of the moments loses digits and their series needs few terms. */
    private static final double SERIES_LIMIT = 0.05;

    private final double kept;
    private final double startValue;
    private final double startSlope;
    private final double endValue;
    private final double endSlope;

    public DecayStep(double rate, double years) {
        // mN is the integral of x^N exp(-z (1 - x)) over x from 0 to 1.
        double z = rate * years;
        double m0;
        double m1;
        double m2;
        double m3;
        if (z < SERIES_LIMIT) {
            m3 = 0.25 - z * (1.0 / 20 - z * (1.0 / 120 - z * (1.0 / 840 - z * (1.0 / 6720 - z * (1.0 / 60480)))));
            m2 = (1 - z * m3) * (1.0 / 3);
            m1 = (1 - z * m2) * 0.5;
            m0 = 1 - z * m1;
            kept = 1 - z * m0;
        } else {
            double inverse = 1 / z;
            kept = Elementary.exp(-z);
            m0 = (1 - kept) * inverse;
            m1 = (1 - m0) * inverse;
            m2 = (1 - 2 * m1) * inverse;
            m3 = (1 - 3 * m2) * inverse;
        }
        // The four cubic Hermite polynomials, each weighed by the decay.
        startValue = years * (2 * m3 - 3 * m2 + m0);
        startSlope = years * years * (m3 - 2 * m2 + m1);
        endValue = years * (3 * m2 - 2 * m3);
        endSlope = years * years * (m3 - m2);
    }

    /** The share of a pool that outlasts the step. */
    public double kept() {
        return kept;
    }

    /** The pool after the step, from the inflow and its slope at both ends. */
    public double advance(double pool, double value0, double slope0, double value1, double slope1) {
        double added = (startValue * value0 + startSlope * slope0) + (endValue * value1 + endSlope * slope1);
        return kept * pool + added;
    }

    /** A pool that starts empty, at the last knot. This is {@link #advance} repeated, with each knot weighed once. */
    double fill(double[] values, double[] slopes, int last) {
        if (last == 0) {
            return 0;
        }
        double byValue = startValue + kept * endValue;
        double bySlope = startSlope + kept * endSlope;
        double keptTwice = kept * kept;
        double pool = startValue * values[0] + startSlope * slopes[0];
        int i = 1;
        // Two knots at a time, because each update of the pool has to wait for the one before.
        for (; i + 1 < last; i += 2) {
            double first = byValue * values[i] + bySlope * slopes[i];
            double second = byValue * values[i + 1] + bySlope * slopes[i + 1];
            pool = keptTwice * pool + (kept * first + second);
        }
        if (i < last) {
            pool = kept * pool + (byValue * values[i] + bySlope * slopes[i]);
        }
        return pool + (endValue * values[last] + endSlope * slopes[last]);
    }
}
