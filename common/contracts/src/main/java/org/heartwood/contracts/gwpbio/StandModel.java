package org.heartwood.contracts.gwpbio;

/** Whose account of a stand's pools is followed. */
public enum StandModel {
    /** Litter falls in proportion to the stems, and roots stay in the ground. */
    QUANTIS,
    /** Holtsmark 2015: litter falls in proportion to all living biomass, and roots count among the residues. */
    HOLTSMARK
}
