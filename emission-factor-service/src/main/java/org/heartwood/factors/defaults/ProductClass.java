package org.heartwood.factors.defaults;

import java.util.Optional;

/** What logs become. */
public enum ProductClass {
    SAWNWOOD,
    PANELS,
    PAPER,
    ROUNDWOOD,
    FUELWOOD,
    HAND_MILLED;

    static final DefaultTable HALF_LIVES = new DefaultTable("product-half-lives.csv", "product class");

    /** Winrock EF-D, section 5D. */
    public boolean isEmittedAtOnce() {
        return this == FUELWOOD || this == HAND_MILLED;
    }

    public Optional<Default> halfLife() {
        return HALF_LIVES.find(Edition.REFINEMENT, this);
    }
}
