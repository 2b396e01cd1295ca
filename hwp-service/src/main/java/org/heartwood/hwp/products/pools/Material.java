package org.heartwood.hwp.products.pools;

/** What an end use is made of, which settles what happens when it is discarded. */
public enum Material {
    WOOD,
    PAPER,
    /** Burned with energy capture in the year of harvest. */
    FUEL
}
