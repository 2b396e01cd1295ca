package org.heartwood.inventory.stands;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** A certificate of sustainable management. Its years are inclusive, and one that is absent is open. */
public record Certification(
        String scheme, @Nullable Integer fromYear, @Nullable Integer toYear) {
    public Certification {
        new Checks()
                .text("scheme", scheme, 100)
                .between("fromYear", fromYear, 1900, 2200)
                .between("toYear", toYear, 1900, 2200)
                .rule(fromYear == null || toYear == null || fromYear <= toYear, "toYear", "must not be before fromYear")
                .verify();
    }

    public boolean covers(int year) {
        return (fromYear == null || year >= fromYear) && (toYear == null || year <= toYear);
    }
}
