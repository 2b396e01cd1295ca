package org.heartwood.hwp.residuals;

import org.heartwood.timber.RoundwoodProduct;

/** The guide's table "100-year carbon residual of harvested roundwood". */
public enum RoundwoodCategory {
    SOFTWOOD_PULPWOOD(0.162),
    SOFTWOOD_SAWLOG(0.334),
    HARDWOOD_PULPWOOD(0.176),
    HARDWOOD_SAWLOG(0.285);

    private final double residual;

    RoundwoodCategory(double residual) {
        this.residual = residual;
    }

    /** The table has no row for mixed roundwood, which takes the lowest residual so that storage is not overstated. */
    public static RoundwoodCategory of(RoundwoodProduct product) {
        return switch (product) {
            case PINE_PULPWOOD, MIXED -> SOFTWOOD_PULPWOOD;
            case PINE_SAWTIMBER, PINE_CHIP_N_SAW -> SOFTWOOD_SAWLOG;
            case HARDWOOD_PULPWOOD -> HARDWOOD_PULPWOOD;
            case HARDWOOD_SAWTIMBER -> HARDWOOD_SAWLOG;
        };
    }

    /** The share of the harvested carbon that is in use or in landfills after 100 years. */
    public double residual() {
        return residual;
    }
}
