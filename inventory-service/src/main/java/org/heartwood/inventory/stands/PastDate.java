package org.heartwood.inventory.stands;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.Function;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** A measurement dated in the future would outrank every real one, and cannot be withdrawn once published. */
public final class PastDate {
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    private PastDate() {}

    /** Refuses a date on which nothing can have happened yet; {@code place} says where the caller gave it. */
    public static void check(LocalDate date, Function<String, Fault> place) {
        // The latest time zone, so that today is allowed wherever the caller is.
        if (date.isBefore(EARLIEST) || date.isAfter(LocalDate.now(ZoneOffset.ofHours(14)))) {
            throw Refusal.invalid(place.apply("must be from " + EARLIEST + " to today, but is " + date));
        }
    }
}
