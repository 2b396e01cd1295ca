package org.heartwood.factors.defaults;

import org.jspecify.annotations.Nullable;

/** The FAO's ecological zones, each with the climate region that it mostly lies in (IPCC 2006, Vol. 4, table 4.1). */
public enum EcologicalZone {
    TROPICAL_RAINFOREST(Climate.TROPICAL_WET),
    TROPICAL_MOIST_FOREST(Climate.TROPICAL_MOIST),
    TROPICAL_DRY_FOREST(Climate.TROPICAL_DRY),
    TROPICAL_SHRUBLAND(Climate.TROPICAL_DRY),
    TROPICAL_MOUNTAIN(Climate.TROPICAL_MONTANE),
    SUBTROPICAL_HUMID_FOREST(Climate.WARM_TEMPERATE_MOIST),
    SUBTROPICAL_DRY_FOREST(Climate.WARM_TEMPERATE_DRY),
    SUBTROPICAL_STEPPE(Climate.WARM_TEMPERATE_DRY),
    SUBTROPICAL_DESERT(Climate.WARM_TEMPERATE_DRY),
    SUBTROPICAL_MOUNTAIN(null),
    TEMPERATE_OCEANIC_FOREST(Climate.COOL_TEMPERATE_MOIST),
    TEMPERATE_CONTINENTAL_FOREST(Climate.COOL_TEMPERATE_MOIST),
    TEMPERATE_STEPPE(Climate.COOL_TEMPERATE_DRY),
    TEMPERATE_DESERT(Climate.COOL_TEMPERATE_DRY),
    TEMPERATE_MOUNTAIN(null),
    BOREAL_CONIFEROUS_FOREST(Climate.BOREAL_MOIST),
    BOREAL_TUNDRA_WOODLAND(Climate.BOREAL_DRY),
    BOREAL_MOUNTAIN(null),
    POLAR(Climate.POLAR);

    private final @Nullable Climate climate;

    EcologicalZone(@Nullable Climate climate) {
        this.climate = climate;
    }

    /** Null for mountains outside the tropics, which may be moist or dry. */
    public @Nullable Climate climate() {
        return climate;
    }
}
