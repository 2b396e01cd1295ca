package org.heartwood.hwp.accounting.studies;

import org.heartwood.input.Checks;

/** A commitment period. Both years are in it. */
public record Period(int from, int to) {
    public Period {
        new Checks().rule(to >= from, "to", "must not be before from").verify();
    }
}
