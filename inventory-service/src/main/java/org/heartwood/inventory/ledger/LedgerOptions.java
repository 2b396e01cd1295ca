package org.heartwood.inventory.ledger;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How a ledger is drawn up.
 *
 * @param throughYear the last year shown
 * @param reportNoChange takes up the guide's offer to certified stands
 */
public record LedgerOptions(
        @Nullable Integer throughYear, @Nullable Boolean reportNoChange) {
    public LedgerOptions {
        new Checks().between("throughYear", throughYear, 1900, 2200).verify();
    }
}
