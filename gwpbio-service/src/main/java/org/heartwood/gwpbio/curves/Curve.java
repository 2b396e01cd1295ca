package org.heartwood.gwpbio.curves;

import java.util.Arrays;

/**
 * A smooth function of time, held as its value and slope at evenly spaced knots from year 0, with a cubic between
 * them. Halving the step cuts its error about sixteenfold.
 */
public final class Curve {
    /** The exponent past which a term has decayed to 1e-11 of itself. */
    private static final double FADED_AWAY = 25;

    private final double step;
    private final double[] values;
    private final double[] slopes;

    /** Takes the arrays over; the caller must not change them afterwards. */
    public Curve(double step, double[] values, double[] slopes) {
        this.step = step;
        this.values = values;
        this.slopes = slopes;
    }

    /** A pool that decays from {@code start} with no inflow. */
    public static Curve decay(double start, double rate, double step, int steps) {
        double[] values = new double[steps + 1];
        double[] slopes = new double[steps + 1];
        double kept = Math.exp(-rate * step);
        double value = start;
        for (int i = 0; i <= steps; i++) {
            values[i] = value;
            slopes[i] = -rate * value;
            value = flushed(value * kept);
        }
        return new Curve(step, values, slopes);
    }

    /** Zero for what has decayed to nothing, since arithmetic on subnormal numbers is many times slower. */
    public static double flushed(double value) {
        return Math.abs(value) < 1e-100 ? 0 : value;
    }

    public double step() {
        return step;
    }

    public int steps() {
        return values.length - 1;
    }

    public double atKnot(int knot) {
        return values[knot];
    }

    public double slopeAtKnot(int knot) {
        return slopes[knot];
    }

    public double at(double years) {
        int i = knotBefore(years);
        double x = years / step - i;
        return values[i] + x * (step * slopes[i] + x * (square(i) + x * cube(i)));
    }

    /** The part between two knots, with the first as its year 0. */
    public Curve between(int firstKnot, int lastKnot) {
        return new Curve(
                step,
                Arrays.copyOfRange(values, firstKnot, lastKnot + 1),
                Arrays.copyOfRange(slopes, firstKnot, lastKnot + 1));
    }

    /** This plus a multiple of a curve on the same knots, for as long as both last. */
    public Curve plus(double factor, Curve other) {
        int knots = Math.min(values.length, other.values.length);
        double[] sumValues = new double[knots];
        double[] sumSlopes = new double[knots];
        for (int i = 0; i < knots; i++) {
            sumValues[i] = values[i] + factor * other.values[i];
            sumSlopes[i] = slopes[i] + factor * other.slopes[i];
        }
        return new Curve(step, sumValues, sumSlopes);
    }

    public Curve plus(Curve other) {
        return plus(1, other);
    }

    public Curve minus(Curve other) {
        return plus(-1, other);
    }

    /** The pool, empty at first, that gains {@code share} of this curve each year and decays at {@code rate}. */
    public Curve feeding(double share, double rate) {
        DecayStep decay = new DecayStep(rate, step);
        double[] pool = new double[values.length];
        double[] change = new double[values.length];
        change[0] = share * values[0];
        double filled = 0;
        for (int i = 1; i < pool.length; i++) {
            filled = decay.advance(filled, values[i - 1], slopes[i - 1], values[i], slopes[i]);
            pool[i] = share * filled;
            change[i] = share * values[i] - rate * pool[i];
        }
        return new Curve(step, pool, change);
    }

    /** What a pool holds at a knot, if it starts empty and this curve flows into it. */
    public double pooled(DecayStep decay, int knot) {
        return decay.fill(values, slopes, knot);
    }

    /** The integral of this(k) x kernel(horizon - k) over k from 0 to {@code until}, which is at most the horizon. */
    public double convolve(Exponentials kernel, double until, double horizon) {
        int last = knotBefore(until);
        double rest = Math.max(0, until - last * step);
        double x = rest / step;
        double endValue = at(until);
        double endSlope = slopes[last] + x * (2 * square(last) + 3 * x * cube(last)) / step;
        double sum = 0;
        for (int term = 0; term < kernel.terms(); term++) {
            double rate = kernel.rate(term);
            double fading = rate * (horizon - until);
            if (fading > FADED_AWAY) {
                continue;
            }
            double pool = new DecayStep(rate, step).fill(values, slopes, last);
            pool = new DecayStep(rate, rest).advance(pool, values[last], slopes[last], endValue, endSlope);
            sum += kernel.weight(term) * pool * (fading == 0 ? 1 : Elementary.exp(-fading));
        }
        return sum;
    }

    /** The first time at which a curve that starts above the level falls to it; infinite if it never does. */
    public double firstFallTo(double level) {
        for (int i = 0; i < steps(); i++) {
            double lowest = values[i + 1] <= level ? 1 : trough(i);
            if (lowest > 0 && height(i, lowest) <= level) {
                return (i + crossing(i, lowest, level)) * step;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Where in the step the cubic has a minimum, as a fraction of the step; 0 if it does not turn upwards there. */
    private double trough(int i) {
        if (slopes[i] >= 0 || slopes[i + 1] <= 0) {
            return 0;
        }
        double linear = step * slopes[i];
        return -linear / (square(i) + Math.sqrt(Math.max(0, square(i) * square(i) - 3 * cube(i) * linear)));
    }

    /** Newton's method, which falls back on bisection whenever it would leave the bracket. */
    private double crossing(int i, double end, double level) {
        double above = 0;
        double below = end;
        double x = end * (values[i] - level) / (values[i] - height(i, end));
        for (int round = 0; round < 60; round++) {
            double excess = height(i, x) - level;
            if (excess > 0) {
                above = x;
            } else {
                below = x;
            }
            double next = x - excess / (step * slopes[i] + x * (2 * square(i) + 3 * x * cube(i)));
            if (Math.abs(next - x) < 1e-4) {
                return next;
            }
            x = next > above && next < below ? next : (above + below) / 2;
        }
        return x;
    }

    private double height(int i, double x) {
        return x == 1 ? values[i + 1] : values[i] + x * (step * slopes[i] + x * (square(i) + x * cube(i)));
    }

    private double square(int i) {
        return 3 * (values[i + 1] - values[i]) - step * (2 * slopes[i] + slopes[i + 1]);
    }

    private double cube(int i) {
        return 2 * (values[i] - values[i + 1]) + step * (slopes[i] + slopes[i + 1]);
    }

    private int knotBefore(double years) {
        return Math.min((int) (years / step), steps() - 1);
    }
}
