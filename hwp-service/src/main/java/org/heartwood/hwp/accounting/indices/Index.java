package org.heartwood.hwp.accounting.indices;

import java.util.function.IntToDoubleFunction;

/** The accounting indices of Matthews and Heaton, appendix 3. */
public enum Index {
    REAL_TIME,
    ONE_OFF,
    TONNE_YEAR,
    ADVANCE_TONNE_YEAR,
    RENTAL,
    BENCHMARK,
    SIMPLIFIED_BENCHMARK;

    /** The credit held at the end of each year. Element 0 is the start, when there is none. */
    public double[] creditSoFar(Gain gain, Constants constants) {
        IntToDoubleFunction rule = switch (this) {
            case REAL_TIME -> gain::at;
            case ONE_OFF -> year -> gain.longTerm();
            case TONNE_YEAR -> tonneYears(gain, constants, 0);
            case ADVANCE_TONNE_YEAR -> tonneYears(gain, constants, constants.yearsAdvanced());
            case RENTAL -> year -> year <= constants.rentalYears() ? gain.at(year) : 0;
            case BENCHMARK -> year -> phasedIn(gain.benchmark(), year, constants.benchmarkYears());
            case SIMPLIFIED_BENCHMARK -> year -> gain.benchmark();
        };
        double[] credit = new double[gain.years() + 1];
        for (int year = 1; year < credit.length; year++) {
            credit[year] = rule.applyAsDouble(year);
        }
        return credit;
    }

    /** Tonne-years pay for storage already given, so clearing the forest takes none of them back. */
    public boolean survivesClearing() {
        return this == TONNE_YEAR || this == ADVANCE_TONNE_YEAR;
    }

    /** Whether the index follows newly established forest alone, and so never sees old growth. */
    public boolean countsNewForestOnly() {
        return survivesClearing() || this == RENTAL;
    }

    private static IntToDoubleFunction tonneYears(Gain gain, Constants constants, int yearsAdvanced) {
        int last = Math.min(gain.years(), constants.capYears());
        double[] accrued = new double[last + 1];
        for (int year = 1; year <= last; year++) {
            accrued[year] = accrued[year - 1] + gain.at(year);
        }
        return year -> accrued[Math.min(last, Math.max(year, yearsAdvanced))] / constants.equivalenceYears();
    }

    /** A gain builds up in a straight line, and a loss counts at once. */
    private static double phasedIn(double change, int year, int years) {
        return change < 0 || year >= years ? change : change * year / years;
    }
}
