package org.heartwood.contracts.gwpbio;

/** What becomes of a product after its use. */
public enum EndOfLife {
    INCINERATION,
    RECYCLING,
    LANDFILL_WOOD,
    LANDFILL_PAPER,
    UNKNOWN
}
