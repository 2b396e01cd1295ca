package org.heartwood.factors.store;

/** What is on record after a write, and whether the write made it. */
public record Saved<T>(T value, boolean created) {}
