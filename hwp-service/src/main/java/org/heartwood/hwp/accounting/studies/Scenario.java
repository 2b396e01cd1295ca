package org.heartwood.hwp.accounting.studies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.hwp.accounting.estate.Country;
import org.heartwood.hwp.accounting.estate.Rates;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/**
 * A departure from business as usual.
 *
 * @param displacementFactor the tC of fossil emissions avoided by each tC of wood harvested beyond business as usual
 */
public record Scenario(List<Change> changes, @Nullable Double displacementFactor) {
    private static final int MOST_CHANGES = 500;
    private static final double GREATEST_FACTOR = 1000;

    public Scenario {
        new Checks()
                .size("changes", changes, 1, MOST_CHANGES)
                .between("displacementFactor", displacementFactor, 0, 10)
                .verify();
    }

    /**
     * New yearly rates, each as an amount or as a factor on business as usual. Each holds until a later change sets it.
     *
     * @param countries where it applies; everywhere if absent
     */
    public record Change(
            int from,
            @Nullable List<String> countries,
            @Nullable Area clearing,
            @Nullable Double clearingFactor,
            @Nullable Area planting,
            @Nullable Double plantingFactor,
            @Nullable Area conversion,
            @Nullable Double conversionFactor,
            @Nullable Carbon fossilEmissions,
            @Nullable Double fossilEmissionsFactor) {
        public Change {
            Checks checks = new Checks().size("countries", countries, 1, StudyRequest.MOST_COUNTRIES);
            int rates = rate(checks, "clearing", hectares(clearing), clearingFactor)
                    + rate(checks, "planting", hectares(planting), plantingFactor)
                    + rate(checks, "conversion", hectares(conversion), conversionFactor)
                    + rate(checks, "fossilEmissions", tonnes(fossilEmissions), fossilEmissionsFactor);
            checks.rule(rates > 0, "", "must set clearing, planting, conversion or fossilEmissions, or a factor on one")
                    .field(
                            fossilEmissions == null || fossilEmissions.tonnes() <= Country.MOST_TONNES,
                            "fossilEmissions",
                            "must be at most " + Checks.plain(Country.MOST_TONNES) + " tC")
                    .verify();
        }

        private static int rate(Checks checks, String field, @Nullable Double amount, @Nullable Double factor) {
            checks.field(amount == null || amount >= 0, field, "must be 0 or more")
                    .between(field + "Factor", factor, 0, GREATEST_FACTOR)
                    .rule(amount == null || factor == null, field + "Factor", "cannot be given with " + field);
            return amount == null && factor == null ? 0 : 1;
        }

        boolean appliesTo(Country country) {
            return countries == null || countries.contains(country.name());
        }
    }

    /** The rates that a change can set. */
    private enum Lever {
        CLEARING("clearing"),
        PLANTING("planting"),
        CONVERSION("conversion"),
        FOSSIL_EMISSIONS("fossilEmissions");

        private final String field;

        Lever(String field) {
            this.field = field;
        }

        @Nullable
        Double amount(Change change) {
            return switch (this) {
                case CLEARING -> hectares(change.clearing());
                case PLANTING -> hectares(change.planting());
                case CONVERSION -> hectares(change.conversion());
                case FOSSIL_EMISSIONS -> tonnes(change.fossilEmissions());
            };
        }

        @Nullable
        Double factor(Change change) {
            return switch (this) {
                case CLEARING -> change.clearingFactor();
                case PLANTING -> change.plantingFactor();
                case CONVERSION -> change.conversionFactor();
                case FOSSIL_EMISSIONS -> change.fossilEmissionsFactor();
            };
        }

        boolean isSetBy(Change change) {
            return amount(change) != null || factor(change) != null;
        }
    }

    /** The rates of land use for each year of the run. */
    List<Rates> rates(Country country, Period run) {
        Rates usual = country.usualRates();
        double[] planting = course(Lever.PLANTING, usual.planting(), country, run);
        double[] clearing = course(Lever.CLEARING, usual.clearing(), country, run);
        double[] conversion = course(Lever.CONVERSION, usual.conversion(), country, run);
        return IntStream.range(0, planting.length)
                .mapToObj(year -> new Rates(planting[year], clearing[year], conversion[year]))
                .toList();
    }

    /** In tC, before any displacement. */
    double[] fossilEmissions(Country country, Period run) {
        return course(Lever.FOSSIL_EMISSIONS, country.fossilEmissions().tonnes(), country, run);
    }

    private double[] course(Lever lever, double usual, Country country, Period run) {
        double[] course = new double[run.to() - run.from() + 1];
        Arrays.fill(course, usual);
        changes.stream()
                .filter(change -> lever.isSetBy(change) && change.appliesTo(country))
                .sorted(Comparator.comparingInt(Change::from))
                .forEachOrdered(change -> {
                    Double amount = lever.amount(change);
                    double rate = amount == null ? usual * Objects.requireNonNull(lever.factor(change)) : amount;
                    Arrays.fill(course, change.from() - run.from(), course.length, rate);
                });
        return course;
    }

    /** Adds the faults that show only beside the study's countries and years. */
    void check(List<Country> countries, Period run, Checks checks) {
        Set<String> names = countries.stream().map(Country::name).collect(Collectors.toSet());
        Set<Setting> settings = new HashSet<>();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            String at = "scenario/changes/" + i + "/";
            checks.rule(
                    change.from() > run.from() && change.from() <= run.to(),
                    at + "from",
                    "must be after the base year, " + run.from() + ", and no later than " + run.to());
            List<String> named = Objects.requireNonNullElse(change.countries(), List.of());
            for (int n = 0; n < named.size(); n++) {
                if (!names.contains(named.get(n))) {
                    checks.rule(false, at + "countries/" + n, Fault.quote(named.get(n)) + " is not in this study");
                }
            }
            List<Country> affected =
                    countries.stream().filter(change::appliesTo).toList();
            for (Lever lever : Lever.values()) {
                if (lever.isSetBy(change)) {
                    checkSetting(change, lever, affected, settings, checks, at);
                }
            }
        }
    }

    private record Setting(String country, int year, Lever lever) {}

    private static void checkSetting(
            Change change, Lever lever, List<Country> affected, Set<Setting> settings, Checks checks, String at) {
        Double amount = lever.amount(change);
        String field = at + lever.field + (amount == null ? "Factor" : "");
        for (Country country : affected) {
            if (!settings.add(new Setting(country.name(), change.from(), lever))) {
                checks.rule(false, field, "is set twice for " + Fault.quote(country.name()) + " in " + change.from());
                return;
            }
            if (lever != Lever.FOSSIL_EMISSIONS
                    && amount != null
                    && amount > country.landArea().hectares()) {
                checks.rule(false, field, "exceeds the land of " + Fault.quote(country.name()));
                return;
            }
        }
    }

    private static @Nullable Double hectares(@Nullable Area area) {
        return area == null ? null : area.hectares();
    }

    private static @Nullable Double tonnes(@Nullable Carbon carbon) {
        return carbon == null ? null : carbon.tonnes();
    }
}
