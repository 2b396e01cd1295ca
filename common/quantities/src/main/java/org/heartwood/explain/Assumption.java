package org.heartwood.explain;

/** A default that was applied because the caller did not state {@code name}. */
public record Assumption(String name, String value, String reason) {}
