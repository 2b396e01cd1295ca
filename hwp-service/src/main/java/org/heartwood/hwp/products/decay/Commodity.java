package org.heartwood.hwp.products.decay;

/** The three classes of semi-finished product, with the IPCC's Tier 1 half-lives. */
public enum Commodity {
    SAWNWOOD(35),
    PANELS(25),
    PAPER(2);

    private final double halfLifeYears;

    Commodity(double halfLifeYears) {
        this.halfLifeYears = halfLifeYears;
    }

    public double halfLifeYears() {
        return halfLifeYears;
    }
}
