package org.heartwood.hwp.products.national;

/** Whose wood products a country reports. */
public enum Approach {
    /** Those used in the country, wherever they grew. */
    STOCK_CHANGE,
    /** Those made from its own harvest, wherever they are used. */
    PRODUCTION,
    /** The stock change, plus the carbon in its exports, less that in its imports. */
    ATMOSPHERIC_FLOW,
    /** Its harvest less what is released from it, which comes to the production figure. */
    SIMPLE_DECAY;

    boolean followsOwnHarvest() {
        return this == PRODUCTION || this == SIMPLE_DECAY;
    }
}
