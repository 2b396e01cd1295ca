package org.heartwood.sampling;

/** The part of a result's variance that an input accounts for. The shares of a result add up to 1. */
public record VarianceShare(String input, double share) {}
