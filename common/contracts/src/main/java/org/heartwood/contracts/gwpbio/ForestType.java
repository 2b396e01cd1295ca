package org.heartwood.contracts.gwpbio;

/** The forests for which Quantis 2020 gives growth parameters. */
public enum ForestType {
    NORWAY_SPRUCE,
    DOUGLAS_FIR,
    LOBLOLLY_PINE
}
