package org.heartwood.hwp.tickets;

import java.util.Set;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Mass;
import org.heartwood.timber.RoundwoodProduct;

/**
 * What one ticket adds to its stand. Amounts are whole milligrams, so that sums are the same in any order and taking a
 * ticket out leaves nothing behind.
 */
public record Load(
        String stand,
        int year,
        RoundwoodProduct product,
        long greenMilligrams,
        long carbonMilligrams,
        Set<Basis> bases) {
    static final double MILLIGRAMS_PER_TONNE = 1e9;

    public Mass green() {
        return Mass.ofTonnes(greenMilligrams / MILLIGRAMS_PER_TONNE);
    }

    public Carbon wood() {
        return Carbon.ofTonnes(carbonMilligrams / MILLIGRAMS_PER_TONNE);
    }
}
