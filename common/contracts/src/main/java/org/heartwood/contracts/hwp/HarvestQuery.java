package org.heartwood.contracts.hwp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the harvest of some stands. */
public record HarvestQuery(List<Item> items) {
    /** A {@code version} asks for that {@link HarvestTotalled#version} rather than the current one. */
    public record Item(String stand, @Nullable Long version) {}
}
