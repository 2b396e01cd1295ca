package org.heartwood.inventory.treelist;

import org.jspecify.annotations.Nullable;

/**
 * A column of the file, and what it was taken for.
 *
 * @param parameter maps another heading to this role
 * @param unitParameter states its unit, if it is a column that has one
 */
public record FoundColumn(
        Role role,
        String header,
        String parameter,
        @Nullable String unit,
        @Nullable UnitSource unitFrom,
        @Nullable String unitParameter) {

    public enum UnitSource {
        QUERY,
        HEADER,
        LAYOUT,
        /** Wood density alone: no wood's density in another unit would pass for g/cm3. */
        RANGE
    }
}
