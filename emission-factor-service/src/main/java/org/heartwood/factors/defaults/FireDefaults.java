package org.heartwood.factors.defaults;

import org.heartwood.contracts.factors.GwpSet;

/** What a fire burns and gives off, and how much its gases warm. */
public final class FireDefaults {
    static final DefaultTable COMBUSTION = new DefaultTable("combustion-factors.csv", "fuel type");
    static final DefaultTable GASES = new DefaultTable("fire-gases.csv", "vegetation", "gas");

    private FireDefaults() {}

    /** The rows of IPCC table 2.5. */
    public enum Vegetation {
        TROPICAL_FOREST,
        EXTRA_TROPICAL_FOREST,
        SAVANNA_GRASSLAND,
        AGRICULTURAL_RESIDUES,
        BIOFUEL_BURNING
    }

    /** The rows of IPCC table 2.6 that bear on clearing woody land. */
    public enum FuelType {
        PRIMARY_TROPICAL,
        PRIMARY_TROPICAL_OPEN,
        PRIMARY_TROPICAL_MOIST,
        SECONDARY_TROPICAL,
        SECONDARY_TROPICAL_YOUNG,
        SECONDARY_TROPICAL_INTERMEDIATE,
        SECONDARY_TROPICAL_ADVANCED,
        TERTIARY_TROPICAL,
        BOREAL,
        BOREAL_LAND_CLEARING,
        BOREAL_POST_LOGGING_SLASH,
        EUCALYPTUS,
        EUCALYPTUS_LAND_CLEARING,
        EUCALYPTUS_POST_LOGGING_SLASH,
        OTHER_TEMPERATE,
        OTHER_TEMPERATE_LAND_CLEARING,
        OTHER_TEMPERATE_POST_LOGGING_SLASH,
        SHRUBLAND,
        SAVANNA_WOODLAND_EARLY_DRY,
        SAVANNA_WOODLAND_LATE_DRY
    }

    public enum Gas {
        METHANE,
        NITROUS_OXIDE
    }

    public static Default combustionFactor(FuelType fuel) {
        return COMBUSTION.find(Edition.REFINEMENT, fuel).orElseThrow();
    }

    /** In g per kg of dry matter burnt. */
    public static Default emissionFactor(Vegetation vegetation, Gas gas) {
        return GASES.find(Edition.REFINEMENT, vegetation, gas).orElseThrow();
    }

    public static double warmingPotential(GwpSet set, Gas gas) {
        Tables.Potentials potentials = Tables.POTENTIALS.stream()
                .filter(row -> row.set() == set)
                .findFirst()
                .orElseThrow();
        return gas == Gas.METHANE ? potentials.methane() : potentials.nitrousOxide();
    }
}
