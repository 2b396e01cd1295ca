package org.heartwood.factors.defaults;

/** The climate regions of IPCC 2006, Vol. 4, figure 3A.5.1. */
public enum Climate {
    TROPICAL_WET,
    TROPICAL_MOIST,
    TROPICAL_DRY,
    TROPICAL_MONTANE,
    WARM_TEMPERATE_MOIST,
    WARM_TEMPERATE_DRY,
    COOL_TEMPERATE_MOIST,
    COOL_TEMPERATE_DRY,
    BOREAL_MOIST,
    BOREAL_DRY,
    POLAR
}
