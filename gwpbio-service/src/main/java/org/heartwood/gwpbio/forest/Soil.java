package org.heartwood.gwpbio.forest;

import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Elementary;

/** Quantis 2020 eq. 9, read as the loss that its text describes: S = S0 - |s1| exp(s2 t) (1 - exp(s2 t))^s3. */
record Soil(double s0, double s1, double s2, double s3) {
    /** S - S0 by years since the harvest, in t C/ha. */
    Curve change(double step, int steps) {
        double[] values = new double[steps + 1];
        double[] slopes = new double[steps + 1];
        double kept = Math.exp(s2 * step);
        double decayed = 1;
        for (int i = 1; i <= steps; i++) {
            decayed = Curve.flushed(decayed * kept);
            values[i] = -Math.abs(s1) * decayed * Elementary.exp(s3 * Elementary.log(1 - decayed));
            slopes[i] = values[i] * s2 * (1 - s3 * decayed / (1 - decayed));
        }
        return new Curve(step, values, slopes);
    }

    /** The rate of the fastest exponential in the curve, per year. */
    double fastestRate() {
        return -s2 * (1 + s3);
    }
}
