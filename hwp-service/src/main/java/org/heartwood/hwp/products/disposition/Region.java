package org.heartwood.hwp.products.disposition;

/** The regions of Smith et al. (2006), as far as their roundwood tables tell them apart. */
public enum Region {
    NORTHEAST,
    NORTH_CENTRAL,
    SOUTHEAST,
    SOUTH_CENTRAL,
    PACIFIC_NORTHWEST_EAST,
    PACIFIC_NORTHWEST_WEST,
    PACIFIC_SOUTHWEST,
    ROCKY_MOUNTAIN
}
