package org.heartwood.gwpbio.forest;

import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Elementary;
import org.heartwood.input.Checks;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** The parameters of one species, as Quantis 2020 section 4.1.1 names them. Stocks are in t C/ha, rates per year. */
public record Species(
        double b1,
        double b2,
        double b3,
        double stemShare,
        double rootToShoot,
        double decompositionRate,
        double litterfallRate) {
    public Species {
        if (!stemsFit(stemShare, rootToShoot)) {
            double aboveGround = 1 / (1 + rootToShoot);
            throw Refusal.invalid(
                    "stemShare",
                    "must be at most the above-ground share, 1 / (1 + rootToShoot) = " + Checks.plain(aboveGround)
                            + ", but is " + Checks.plain(stemShare));
        }
    }

    /** Whether the stems are no more than all that is above ground. */
    public static boolean stemsFit(double stemShare, double rootToShoot) {
        return stemShare * (1 + rootToShoot) <= 1 + 1e-11;
    }

    /** Eq. 4, as a share of the living biomass. */
    double otherAboveGroundShare() {
        return Math.max(0, 1 / (1 + rootToShoot) - stemShare);
    }

    /** Eq. 5, as a share of the living biomass. */
    double rootShare() {
        return rootToShoot / (1 + rootToShoot);
    }

    /** Eq. 2: the living biomass G by age. The same curve at twice the step, if there is one, saves half the powers. */
    Curve living(double step, int steps, @Nullable Curve coarser) {
        double[] values = new double[steps + 1];
        double[] slopes = new double[steps + 1];
        double kept = Elementary.exp(-b2 * step);
        int stride = coarser == null ? 1 : 2;
        double keptInAStride = coarser == null ? kept : kept * kept;
        // The logarithms come first and the exponentials after, so that the processor can overlap their work.
        double toGo = kept;
        for (int i = 1; i <= steps; i += stride) {
            slopes[i] = b3 * b2 * toGo / (1 - toGo);
            values[i] = b3 * Elementary.log(1 - toGo);
            toGo = Curve.flushed(toGo * keptInAStride);
        }
        for (int i = 1; i <= steps; i += stride) {
            values[i] = b1 * Elementary.exp(values[i]);
            slopes[i] *= values[i];
        }
        for (int i = 2; coarser != null && i <= steps; i += 2) {
            values[i] = coarser.atKnot(i / 2);
            slopes[i] = coarser.slopeAtKnot(i / 2);
        }
        // G starts like t^b3, which no cubic follows: its true slope at 0 jumps from infinity to 0 as b3 passes 1.
        // This slope gives the first step the area of that power instead.
        slopes[0] = b3 < 3 ? values[1] / step * (12 / (b3 + 1) - 6 + b3) : 0;
        return new Curve(step, values, slopes);
    }
}
