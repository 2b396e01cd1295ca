package org.heartwood.contracts.gwpbio;

/** The uses for which Quantis 2020 gives a lifetime (section 6.1.1). */
public enum ProductCategory {
    ENERGY,
    BUILDING_MATERIALS,
    OTHER_BUILDING_MATERIAL,
    STRUCTURAL_SUPPORT_MATERIALS,
    FURNISHING,
    PACKING_MATERIALS,
    LONG_LIFE_PAPER,
    SHORT_LIFE_PAPER
}
