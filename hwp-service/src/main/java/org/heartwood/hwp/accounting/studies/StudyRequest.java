package org.heartwood.hwp.accounting.studies;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.heartwood.hwp.accounting.estate.Country;
import org.heartwood.hwp.accounting.estate.ForestSpec;
import org.heartwood.hwp.accounting.estate.Limits;
import org.heartwood.hwp.accounting.estate.ProductsSpec;
import org.heartwood.hwp.accounting.indices.Constants;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A built-in {@code world}, or the caller's {@code countries} and {@code baseYear}, under a set of accounting rules.
 *
 * @param article37CountsProducts whether Article 3.7 asks if land and products together were a source
 * @param cross the options whose every combination is wanted as well
 */
public record StudyRequest(
        @Nullable World world,
        @Nullable List<Country> countries,
        @Nullable Integer baseYear,
        @Nullable Integer endYear,
        @Nullable Index index,
        @Nullable HwpApproach hwpApproach,
        @Nullable Baseline baseline,
        @Nullable AssignedAmount assignedAmount,
        @Nullable Boolean article37CountsProducts,
        @Nullable Period period,
        @Nullable List<Rules.Option> cross,
        @Nullable Scenario scenario,
        @Nullable ForestSpec forest,
        @Nullable ProductsSpec products,
        Limits.@Nullable Stated limits,
        Constants.@Nullable Stated constants) {
    static final int MOST_COUNTRIES = 200;
    /** From 1990 to 2150. */
    static final int USUAL_YEARS = 160;

    private static final int MOST_YEARS = 300;
    /** The result holds a row for each country and year, and is built in memory. */
    private static final int MOST_ROWS = MOST_COUNTRIES * (USUAL_YEARS + 1);

    public StudyRequest {
        Checks checks = new Checks()
                .size("countries", countries, 1, MOST_COUNTRIES)
                .between("baseYear", baseYear, 1000, 3000)
                .size("cross", cross, 0, Rules.Option.values().length)
                .rule(world != null || countries != null, "world", "is required, unless countries are given")
                .rule(world == null || countries == null, "countries", "cannot be given with a world")
                .rule(
                        world != null || countries == null || baseYear != null,
                        "baseYear",
                        "is required with your own countries")
                .rule(
                        world == null || baseYear == null || baseYear == World.BASE_YEAR,
                        "baseYear",
                        "is " + World.BASE_YEAR + " in this world");
        checks.verify();

        List<Country> all = countries == null ? Objects.requireNonNull(world).countries() : countries;
        int first = Objects.requireNonNullElse(baseYear, World.BASE_YEAR);
        int last = Objects.requireNonNullElse(endYear, first + USUAL_YEARS);
        checks.between("endYear", last, first, first + Math.min(MOST_YEARS, MOST_ROWS / all.size() - 1))
                .verify();

        if (period != null) {
            String outside = "is outside the run, which is from " + first + " to " + last;
            checks.rule(period.from() >= first && period.from() <= last, "period/from", outside)
                    .rule(period.to() >= first && period.to() <= last, "period/to", outside);
        }
        if (scenario != null) {
            scenario.check(all, new Period(first, last), checks);
        }
        checkNames(all, checks);
        checkShares(all, checks);
        checks.verify();
    }

    /** Business as usual in a built-in world, under every set of rules. */
    public static StudyRequest everyCombination(World world, Period period) {
        List<Rules.Option> all = List.of(Rules.Option.values());
        return new StudyRequest(
                world, null, null, null, null, null, null, null, null, period, all, null, null, null, null, null);
    }

    /** In the order given. */
    List<Country> allCountries() {
        return countries == null ? Objects.requireNonNull(world).countries() : countries;
    }

    private static void checkNames(List<Country> countries, Checks checks) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < countries.size(); i++) {
            String name = countries.get(i).name();
            checks.rule(
                    names.add(name.strip().toLowerCase(Locale.ROOT)),
                    "countries/" + i + "/name",
                    Fault.quote(name) + " is the name of an earlier country");
        }
    }

    private static void checkShares(List<Country> countries, Checks checks) {
        if (countries.stream().allMatch(country -> country.woodConsumptionShare() == null)) {
            checks.rule(
                    countries.size() == 1
                            || countries.stream()
                                    .anyMatch(
                                            country -> country.fossilEmissions().value() > 0),
                    "countries/0/woodConsumptionShare",
                    "is required when no country has fossil emissions by which to share out the wood");
            return;
        }
        double total = 0;
        for (int i = 0; i < countries.size(); i++) {
            Double share = countries.get(i).woodConsumptionShare();
            checks.rule(
                    share != null,
                    "countries/" + i + "/woodConsumptionShare",
                    "is required when another country has one");
            total += share == null ? 0 : share;
        }
        checks.rule(
                total <= 1 + 1e-9,
                "countries",
                "must have woodConsumptionShare values that add up to at most 1, not " + Checks.plain(total));
    }
}
