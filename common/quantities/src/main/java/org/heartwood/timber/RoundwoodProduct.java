package org.heartwood.timber;

/** What a log is sold as. {@code MIXED} is roundwood of no stated species, which takes the guide's average factors. */
public enum RoundwoodProduct {
    PINE_PULPWOOD(SpeciesGroup.SOFTWOOD),
    PINE_CHIP_N_SAW(SpeciesGroup.SOFTWOOD),
    PINE_SAWTIMBER(SpeciesGroup.SOFTWOOD),
    HARDWOOD_PULPWOOD(SpeciesGroup.HARDWOOD),
    HARDWOOD_SAWTIMBER(SpeciesGroup.HARDWOOD),
    MIXED(SpeciesGroup.AVERAGE);

    private final SpeciesGroup group;

    RoundwoodProduct(SpeciesGroup group) {
        this.group = group;
    }

    public SpeciesGroup group() {
        return group;
    }
}
