package org.heartwood.inventory.store;

import org.heartwood.input.Inline;
import org.heartwood.inventory.stands.Stand;
import org.heartwood.inventory.stands.StandVersion;
import org.jspecify.annotations.Nullable;

/**
 * A stand on record.
 *
 * @param version the last that was published; 0 until the stand is measured
 */
public record StoredStand(
        String id,
        @Inline Stand stand,
        long version,
        @Nullable StandVersion current) {}
