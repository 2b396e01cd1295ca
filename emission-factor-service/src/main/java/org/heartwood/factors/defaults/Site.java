package org.heartwood.factors.defaults;

import org.jspecify.annotations.Nullable;

/**
 * Where a forest grows and what kind it is. Naming the {@code ecologicalZone} asks for a default for every biomass pool
 * that is not stated, and naming the {@code soilType} asks for the soil's.
 */
public record Site(
        @Nullable EcologicalZone ecologicalZone,
        @Nullable Continent continent,
        @Nullable Condition condition,
        @Nullable TreeGroup treeGroup,
        @Nullable SoilType soilType,
        @Nullable Climate climate,
        @Nullable Integer ipccEdition) {
    public static final Site UNKNOWN = new Site(null, null, null, null, null, null, null);

    public Site {
        Edition.check(ipccEdition)
                .rule(ecologicalZone == null || continent != null, "continent", "is required with an ecologicalZone")
                .rule(
                        ecologicalZone != null || (continent == null && condition == null && treeGroup == null),
                        "ecologicalZone",
                        "is required with a continent, a condition or a treeGroup")
                .verify();
    }

    /** Central America and the Caribbean count as South America. */
    public enum Continent {
        AFRICA,
        NORTH_AMERICA,
        SOUTH_AMERICA,
        CONTINENTAL_ASIA,
        INSULAR_ASIA,
        EUROPE,
        OCEANIA
    }

    /** A secondary forest is young for its first 20 years. */
    public enum Condition {
        PRIMARY,
        OLD_SECONDARY,
        YOUNG_SECONDARY
    }

    public enum TreeGroup {
        CONIFER,
        OAK,
        EUCALYPTUS,
        OTHER_BROADLEAF
    }

    /** The mineral soils of IPCC table 2.3. */
    public enum SoilType {
        HIGH_ACTIVITY_CLAY,
        LOW_ACTIVITY_CLAY,
        SANDY,
        SPODIC,
        VOLCANIC,
        WETLAND
    }
}
