package org.heartwood.hwp.accounting.studies;

import org.jspecify.annotations.Nullable;

/** One country's books under one set of rules, in tC a year. Years count from the base year, which is 0. */
final class Account {
    /** A reference this small beside the terms that it sums is only their rounding. */
    private static final double ROUNDING = 1e-9;
    /** The paper warns of a reference near zero, but draws no line. */
    private static final double LEAST_SHARE_OF_FOSSIL = 0.1;

    private final double[] fossil;
    private final Term land;
    private final Term products;
    private final double reference;

    /** A flux and its baseline. */
    static final class Term {
        private final double[] flux;
        private final double[] baseline;

        Term(double[] flux, double[] baseline) {
            this.flux = flux;
            this.baseline = baseline;
        }

        double flux(int year) {
            return flux[year];
        }

        double baseline(int year) {
            return baseline[year];
        }

        double counted(int year) {
            return flux[year] - baseline[year];
        }
    }

    Account(double[] fossil, Term land, Term products, boolean netNet) {
        this.fossil = fossil;
        this.land = land;
        this.products = products;
        double amount = netNet ? netEmissions(0) : fossil[0];
        double terms = fossil[0] + Math.abs(land.counted(0)) + Math.abs(products.counted(0));
        reference = netNet && Math.abs(amount) <= ROUNDING * terms ? 0 : amount;
    }

    /** The paper's S = e + (l - L) + (p - P). */
    double netEmissions(int year) {
        return fossil[year] + land.counted(year) + products.counted(year);
    }

    double meanNetEmissions(int from, int to) {
        // Summed as departures from the reference, so that no change comes out as exactly none.
        double departure = 0;
        for (int year = from; year <= to; year++) {
            departure += netEmissions(year) - reference;
        }
        return reference + departure / (to - from + 1);
    }

    /** The paper's R. */
    double reference() {
        return reference;
    }

    /** The paper's C = 100 (S - R) / R. */
    @Nullable
    Double changePercent(double netEmissions) {
        return reference == 0 ? null : 100 * (netEmissions - reference) / reference;
    }

    Outcome.Status status() {
        if (reference == 0) {
            return Outcome.Status.UNDEFINED;
        }
        return reference < LEAST_SHARE_OF_FOSSIL * fossil[0] ? Outcome.Status.MISLEADING : Outcome.Status.MEANINGFUL;
    }

    @Nullable
    String warning() {
        return switch (status()) {
            case MEANINGFUL -> null;
            case UNDEFINED -> "The reference is zero, so the percentage is undefined.";
            case MISLEADING ->
                reference < 0
                        ? "The reference is negative, so the percentage is misleading: a rise in emissions reads as a fall."
                        : "The reference is under a tenth of fossil emissions, so the percentage is misleading:"
                                + " small changes read as very large ones.";
        };
    }

    double fossil(int year) {
        return fossil[year];
    }

    Term land() {
        return land;
    }

    Term products() {
        return products;
    }
}
