package org.heartwood.gwpbio.climate;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.gwpbio.curves.Exponentials;

/** When a unit of carbon moves: after a fixed delay, and then through a chain of pools with first-order decay. */
public record Timing(double delayYears, List<Double> decayRates) {
    private static final Exponentials ALWAYS_ONE = Exponentials.of(1, 0);

    public static Timing after(double years) {
        return new Timing(years, List.of());
    }

    public Timing thenDecaying(double rate) {
        return new Timing(
                delayYears, Stream.concat(decayRates.stream(), Stream.of(rate)).toList());
    }

    /** The share that has moved by this year. */
    public double shareBy(double year) {
        return response(ALWAYS_ONE, year);
    }

    /** The response in a given year, from the response to a pulse. */
    public double response(Exponentials toPulse, double year) {
        return spread(toPulse).at(year - delayYears);
    }

    Exponentials spread(Exponentials toPulse) {
        Exponentials response = toPulse;
        for (double rate : decayRates) {
            response = response.convolve(Exponentials.outflow(rate));
        }
        return response;
    }
}
