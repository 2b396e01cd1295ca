package org.heartwood.hwp.products.decay;

/** What a pool holds before its first year. */
public enum Opening {
    EMPTY,
    /** As if the mean inflow of the first five years had always come in. */
    STEADY_STATE
}
