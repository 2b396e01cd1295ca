package org.heartwood.factors.activity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.factors.formula.Sampling;
import org.heartwood.factors.lookup.NamedDriver;
import org.heartwood.factors.lookup.NamedStratum;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Activity data. A stratum or driver that is given here is used instead of a stored one with its id. */
public record EmissionsRequest(
        List<Activity> activity,
        @Nullable List<NamedStratum> strata,
        @Nullable List<NamedDriver> drivers,
        @Inline Accounting accounting,
        @Nullable Sampling monteCarlo) {
    public static final int MOST_ROWS = 20_000;

    private static final int MOST_ROW_YEARS = 100_000;

    /** Each has a formula of its own in memory. */
    private static final int MOST_FACTORS = 500;

    public EmissionsRequest {
        if (activity.size() > MOST_ROWS
                || activity.stream().mapToLong(row -> row.period().years()).sum() > MOST_ROW_YEARS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "Activity data may have " + MOST_ROWS + " rows, which may cover " + MOST_ROW_YEARS
                            + " years in all");
        }
        if (activity.stream().map(Transition.Key::of).distinct().count() > MOST_FACTORS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "Activity data may have " + MOST_FACTORS + " different pairs of stratum and driver");
        }
        Checks checks = new Checks().size("activity", activity, 1, MOST_ROWS);
        checkUnique(
                checks,
                "strata",
                strata == null
                        ? List.of()
                        : strata.stream().map(NamedStratum::id).toList());
        checkUnique(
                checks,
                "drivers",
                drivers == null
                        ? List.of()
                        : drivers.stream().map(NamedDriver::id).toList());
        checks.verify();
    }

    public Set<String> strataNamed() {
        return activity.stream().map(Activity::stratum).collect(Collectors.toSet());
    }

    private static void checkUnique(Checks checks, String field, List<String> ids) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < ids.size(); i++) {
            checks.field(seen.add(ids.get(i)), field + "/" + i + "/id", Fault.quote(ids.get(i)) + " is given twice");
        }
    }
}
