package org.heartwood.contracts.footprints;

import org.heartwood.quantities.Co2e;

/** The four parts whose sum is a footprint. Storage is a credit, and so is negative. */
public record Parts(Co2e forestCarbonGap, Co2e productStorage, Co2e landUseChange, Co2e fossil) {}
