package org.heartwood.gwpbio.climate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Exponentials;

/** The carbon that is in the air because a stock on land has changed. */
public final class Airborne {
    private Airborne() {}

    /**
     * Quantis 2020 eqs. 14 and 15 by year: the integral of -phi'(k) y(t - k). For each term of y, that is the stock
     * lost so far less what the term's sink has since taken up, so one pass over the years gives the whole curve.
     */
    public static DoubleUnaryOperator from(Curve stock, Exponentials y, double fluxesEndYears) {
        Curve lost =
                Curve.decay(stock.atKnot(0), 0, stock.step(), stock.steps()).minus(stock);
        List<Curve> terms = new ArrayList<>();
        for (int term = 0; term < y.terms(); term++) {
            terms.add(lost.minus(lost.feeding(y.rate(term), y.rate(term))));
        }
        return year -> {
            double age = Math.min(year, fluxesEndYears);
            double sum = 0;
            for (int term = 0; term < y.terms(); term++) {
                sum += y.weight(term) * terms.get(term).at(age) * Math.exp(-y.rate(term) * (year - age));
            }
            return sum;
        };
    }
}
