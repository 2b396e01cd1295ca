package org.heartwood.hwp.products.national;

/** A year's production and trade of one item, in its own unit. */
record Flows(double production, double imports, double exports) {
    static final Flows NONE = new Flows(0, 0, 0);

    /** FAOSTAT's parts and totals are rounded apart. */
    private static final double COVERED = 0.999;

    /** Negative where exports came out of stocks, or the statistics disagree. */
    double consumption() {
        return production + imports - exports;
    }

    /** The share of a feedstock's use that the country grew or made itself. */
    double domesticShare() {
        double kept = production - exports;
        return kept > 0 ? kept / (kept + imports) : 0;
    }

    Flows plus(Flows other) {
        return new Flows(production + other.production, imports + other.imports, exports + other.exports);
    }

    Flows times(double factor) {
        return new Flows(production * factor, imports * factor, exports * factor);
    }

    boolean covers(Flows total) {
        return production >= COVERED * total.production
                && imports >= COVERED * total.imports
                && exports >= COVERED * total.exports;
    }
}
