package org.heartwood.gwpbio.curves;

/** The summed response to any number of pulses, at each of {@link Years#upTo}. A pulse is worked once and not kept. */
public final class Pulses {
    private final Exponentials response;
    private final double[] years;

    /** By row and term: what is left at the row of the pulses that came since the row before. */
    private final double[][] arrived;

    /** By row: the integral, as far as the row, of the response to those same pulses. */
    private final double[] integrated;

    public Pulses(Exponentials response, double horizonYears) {
        this.response = response;
        years = Years.upTo(horizonYears);
        arrived = new double[years.length][response.terms()];
        integrated = new double[years.length];
    }

    /** By row: the response, and its integral from year 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Sums(double[] response, double[] integral) {}

    /** The year is from 0 to the horizon, and need not be whole. */
    public void add(double year, double amount) {
        int row = (int) Math.ceil(year);
        double wait = years[row] - year;
        for (int term = 0; term < response.terms(); term++) {
            arrived[row][term] += wait == 0 ? amount : amount * Math.exp(-response.rate(term) * wait);
        }
        integrated[row] += amount * response.integral(wait);
    }

    public Sums sums() {
        double[] values = new double[years.length];
        double[] integral = integrated.clone();
        for (int term = 0; term < response.terms(); term++) {
            Exponentials decay = Exponentials.of(1, response.rate(term));
            double pool = 0;
            for (int row = 0; row < years.length; row++) {
                double step = row == 0 ? 0 : years[row] - years[row - 1];
                integral[row] += response.weight(term) * pool * decay.integral(step);
                pool = Curve.flushed(pool * decay.at(step)) + arrived[row][term];
                values[row] += response.weight(term) * pool;
            }
        }
        for (int row = 1; row < years.length; row++) {
            integral[row] += integral[row - 1];
        }
        return new Sums(values, integral);
    }
}
