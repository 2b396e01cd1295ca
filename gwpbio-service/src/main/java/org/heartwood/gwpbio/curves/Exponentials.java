package org.heartwood.gwpbio.curves;

import java.util.Arrays;

/** A sum of decaying exponentials of the years since an event. A rate of 0 makes a term constant. */
public final class Exponentials {
    /** Equal rates would convolve to t exp(-rate t). Holding them this far apart changes a result by about as much. */
    private static final double SEPARATION = 1e-6;

    private final double[] weights;
    private final double[] rates;

    private Exponentials(double[] weights, double[] rates) {
        this.weights = weights;
        this.rates = rates;
    }

    public static Exponentials of(double weight, double rate) {
        return new Exponentials(new double[] {weight}, new double[] {rate});
    }

    /** The yearly outflow of a pool of 1 that decays at this rate. */
    public static Exponentials outflow(double rate) {
        return of(rate, rate);
    }

    public int terms() {
        return rates.length;
    }

    public double weight(int term) {
        return weights[term];
    }

    public double rate(int term) {
        return rates[term];
    }

    /** Zero before the event. */
    public double at(double years) {
        double sum = 0;
        for (int i = 0; years >= 0 && i < rates.length; i++) {
            sum += weights[i] * Math.exp(-rates[i] * years);
        }
        return sum;
    }

    /** The integral from the event until this many years after it; zero before it. */
    public double integral(double years) {
        double sum = 0;
        for (int i = 0; years > 0 && i < rates.length; i++) {
            double exponent = rates[i] * years;
            double mean = exponent < 1e-5 ? 1 - exponent / 2 : (1 - Math.exp(-exponent)) / exponent;
            sum += weights[i] * years * mean;
        }
        return sum;
    }

    public Exponentials derivative() {
        double[] slopes = new double[rates.length];
        Arrays.setAll(slopes, i -> -rates[i] * weights[i]);
        return new Exponentials(slopes, rates);
    }

    public Exponentials times(double factor) {
        double[] scaled = new double[rates.length];
        Arrays.setAll(scaled, i -> factor * weights[i]);
        return new Exponentials(scaled, rates);
    }

    public Exponentials plus(Exponentials other) {
        double[] allWeights = Arrays.copyOf(weights, terms() + other.terms());
        double[] allRates = Arrays.copyOf(rates, allWeights.length);
        int count = terms();
        for (int j = 0; j < other.terms(); j++) {
            int i = 0;
            while (i < count && allRates[i] != other.rates[j]) {
                i++;
            }
            allWeights[i] += other.weights[j];
            allRates[i] = other.rates[j];
            count = Math.max(count, i + 1);
        }
        return new Exponentials(Arrays.copyOf(allWeights, count), Arrays.copyOf(allRates, count));
    }

    /** This response to a flow, in closed form. At most one of the two may have a constant term. */
    public Exponentials convolve(Exponentials flow) {
        double[] allWeights = new double[terms() + flow.terms()];
        double[] allRates = Arrays.copyOf(rates, allWeights.length);
        for (int j = 0; j < flow.terms(); j++) {
            double flowRate = apart(flow.rates[j]);
            allRates[terms() + j] = flowRate;
            for (int i = 0; i < terms(); i++) {
                double weight = weights[i] * flow.weights[j] / (flowRate - rates[i]);
                allWeights[i] += weight;
                allWeights[terms() + j] -= weight;
            }
        }
        return new Exponentials(allWeights, allRates);
    }

    private double apart(double rate) {
        for (double own : rates) {
            if (Math.abs(own - rate) < SEPARATION * own) {
                return apart(rate * (1 + 3 * SEPARATION));
            }
        }
        return rate;
    }
}
