package org.heartwood.inventory.allometry;

import org.jspecify.annotations.Nullable;

/** A species, or a genus, as the Forest Inventory and Analysis database lists it. */
public record Species(
        String latinName,
        String commonName,
        int fiaCode,
        String symbol,
        @Nullable Wood wood,
        boolean woodland,
        @Nullable String jenkinsGroup,
        @Nullable Double specificGravity) {

    public enum Wood {
        SOFTWOOD,
        HARDWOOD
    }

    String genus() {
        return latinName.split(" ", 2)[0];
    }
}
