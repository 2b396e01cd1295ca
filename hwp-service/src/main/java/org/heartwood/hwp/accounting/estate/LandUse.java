package org.heartwood.hwp.accounting.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A country's land, year by year, in hectares.
 *
 * @param years a century of history, then the base year and those after it
 */
public record LandUse(List<Year> years, Stops stops) {
    /** The paper's commercial forests all arose between 1890 and 1990. */
    public static final int HISTORY_YEARS = 100;

    /** What changed in a year, and the cover at its end. */
    public record Year(
            double planted,
            double converted,
            double oldGrowthCleared,
            double commercialCleared,
            double nonForest,
            double commercial,
            double oldGrowth) {
        public double cleared() {
            return oldGrowthCleared + commercialCleared;
        }

        double oldGrowthFelled() {
            return oldGrowthCleared + converted;
        }

        double established() {
            return planted + converted;
        }

        private Year then(double planting, double converting, double clearingOldGrowth, double clearingCommercial) {
            return new Year(
                    planting,
                    converting,
                    clearingOldGrowth,
                    clearingCommercial,
                    Math.max(0, nonForest + clearingOldGrowth + clearingCommercial - planting),
                    Math.max(0, commercial - clearingCommercial + planting + converting),
                    Math.max(0, oldGrowth - clearingOldGrowth - converting));
        }
    }

    /** The first year in which a limit held each activity below its intended rate; null if none did. */
    public record Stops(
            @Nullable Integer clearing,
            @Nullable Integer conversion,
            @Nullable Integer planting) {}

    /** The {@code intended} rates are those of the base year and each year after it. */
    public static LandUse of(Country country, int baseYear, List<Rates> intended, Limits limits) {
        List<Year> years = history(country);
        for (Rates rates : intended) {
            years.add(next(years.get(years.size() - 1), rates, country, limits));
        }
        List<Year> run = years.subList(HISTORY_YEARS, years.size());
        double dust = dust(country);
        return new LandUse(
                List.copyOf(years),
                new Stops(
                        first(
                                baseYear,
                                run.size(),
                                i -> run.get(i).cleared() < intended.get(i).clearing() - dust),
                        first(
                                baseYear,
                                run.size(),
                                i -> run.get(i).converted() < intended.get(i).conversion() - dust),
                        first(
                                baseYear,
                                run.size(),
                                i -> run.get(i).planted() < intended.get(i).planting() - dust)));
    }

    /** Planting and clearing reach back at the base year's rate for as long as today's areas allow. */
    private static List<Year> history(Country country) {
        Rates usual = country.usualRates();
        double conversion = country.pastConversion(usual.planting());
        double commercial = country.commercialForest().hectares();
        double planted = Math.min(commercial, usual.planting() * HISTORY_YEARS);
        double cleared = Math.min(country.nonForestHectares(), usual.clearing() * HISTORY_YEARS);
        double oldGrowth = country.oldGrowthForest().hectares() + cleared + conversion * HISTORY_YEARS;

        List<Year> years = new ArrayList<>();
        Year year = new Year(0, 0, 0, 0, country.nonForestHectares() + planted - cleared, 0, oldGrowth);
        for (int yearsLeft = HISTORY_YEARS - 1; yearsLeft >= 0; yearsLeft--) {
            year = year.then(
                    upTo(usual.planting(), planted - usual.planting() * yearsLeft),
                    conversion,
                    upTo(usual.clearing(), cleared - usual.clearing() * yearsLeft),
                    0);
            years.add(year);
        }
        return years;
    }

    private static Year next(Year last, Rates rates, Country country, Limits limits) {
        double dust = dust(country);
        double forest = last.commercial() + last.oldGrowth();
        // Constraint 1.
        double spareForest = beyond(dust, forest - limits.minimumForestShare() * country.forestHectares());
        double clearing = Math.min(rates.clearing(), spareForest);
        double conversion = spareForest > 0 || limits.convertAtForestMinimum() ? rates.conversion() : 0;

        // Constraint 3: the two share what old growth is left to lose, and clearing moves on to commercial forest.
        double spareOldGrowth = beyond(
                dust,
                last.oldGrowth()
                        - limits.minimumOldGrowthShare() * country.landArea().hectares());
        double met = clearing + conversion > spareOldGrowth ? spareOldGrowth / (clearing + conversion) : 1;
        double oldGrowthCleared = clearing * met;
        double commercialCleared = Math.min(clearing - oldGrowthCleared, last.commercial());

        // Constraint 2.
        double mostForest = country.forestHectares() + limits.maximumPlantedShare() * country.nonForestHectares();
        double room = beyond(dust, mostForest - (forest - oldGrowthCleared - commercialCleared));
        return last.then(Math.min(rates.planting(), room), conversion * met, oldGrowthCleared, commercialCleared);
    }

    private static @Nullable Integer first(int baseYear, int years, Predicate<Integer> heldBack) {
        for (int i = 0; i < years; i++) {
            if (heldBack.test(i)) {
                return baseYear + i;
            }
        }
        return null;
    }

    /** An area that is only the rounding of a few hundred sums. It must not move the year in which a limit is met. */
    private static double dust(Country country) {
        return country.landArea().hectares() * 1e-12;
    }

    private static double beyond(double dust, double area) {
        return area > dust ? area : 0;
    }

    private static double upTo(double most, double area) {
        return Math.max(0, Math.min(most, area));
    }
}
