package org.heartwood.factors.formula;

/** The distribution that Monte Carlo draws an input from. */
public enum Shape {
    NORMAL,
    LOGNORMAL,
    TRUNCATED_NORMAL,
    BETA
}
