package org.heartwood.contracts.gwpbio;

/** When the units of a product leave their use. */
public enum Retirement {
    /** All at the end of the lifetime, as in Quantis 2020. */
    AT_ONCE,
    /** By first-order decay, with the lifetime as the mean. */
    GRADUAL
}
