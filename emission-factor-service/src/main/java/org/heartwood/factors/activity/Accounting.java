package org.heartwood.factors.activity;

import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How activity data are turned into emissions, and which years are compared.
 *
 * @param throughYear carries the series on past the last clearing
 */
public record Accounting(
        @Nullable Integer referenceFrom,
        @Nullable Integer referenceTo,
        @Nullable Integer monitoringFrom,
        @Nullable Integer monitoringTo,
        @Nullable Integer throughYear,
        @Nullable Booking booking,
        @Nullable Basis basis,
        @Nullable GwpSet gwpSet) {

    public enum Booking {
        /** Soil, roots and wood products count in the years in which they are emitted. */
        CARRIED_FORWARD,
        /** All that a clearing will emit counts in its own year. */
        COMMITTED
    }

    public enum Basis {
        NET,
        GROSS
    }

    public Accounting {
        Checks checks = new Checks().between("throughYear", throughYear, Activity.EARLIEST, Activity.LATEST);
        check(checks, "reference", referenceFrom, referenceTo);
        check(checks, "monitoring", monitoringFrom, monitoringTo);
        checks.rule(
                        monitoringFrom == null || (referenceTo != null && monitoringFrom > referenceTo),
                        "monitoringFrom",
                        "must come after a reference period, from referenceFrom to referenceTo")
                .verify();
    }

    @Nullable
    Period reference() {
        return referenceFrom == null || referenceTo == null ? null : new Period(referenceFrom, referenceTo);
    }

    @Nullable
    Period monitoring() {
        return monitoringFrom == null || monitoringTo == null ? null : new Period(monitoringFrom, monitoringTo);
    }

    private static void check(Checks checks, String name, @Nullable Integer from, @Nullable Integer to) {
        checks.between(name + "From", from, Activity.EARLIEST, Activity.LATEST)
                .between(name + "To", to, Activity.EARLIEST, Activity.LATEST)
                .rule((from == null) == (to == null), name + "To", "and " + name + "From must be stated together")
                .rule(from == null || to == null || from <= to, name + "To", "must not be before " + name + "From");
    }
}
