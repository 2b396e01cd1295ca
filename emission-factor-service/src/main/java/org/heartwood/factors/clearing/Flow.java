package org.heartwood.factors.clearing;

import org.heartwood.factors.formula.Formula;

/** One part of a factor: an amount in t CO2e/ha, and the years over which it falls. */
public record Flow(Source source, Formula amount, Timing timing) {
    /** {@code ROOTS} are those that remain to rot; roots that are pulled count as biomass. */
    public enum Source {
        BIOMASS,
        ROOTS,
        SOIL,
        WOOD_PRODUCTS,
        FIRE
    }
}
