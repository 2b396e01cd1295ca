package org.heartwood.sampling;

/** An uncertain quantity. Its name, unique within a run, picks its random stream, so the order of inputs is immaterial. */
public record Input(String name, Distribution distribution) {}
