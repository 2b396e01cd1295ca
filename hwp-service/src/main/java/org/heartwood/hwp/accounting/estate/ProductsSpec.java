package org.heartwood.hwp.accounting.estate;

import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How harvested wood is used, in every country.
 *
 * @param classes for the wood of commercial forest, and for that of old growth unless it has its own
 * @param landfillYears the years over which a landfill loses all its carbon, at an even rate
 */
public record ProductsSpec(
        @Nullable List<Use> classes,
        @Nullable List<Use> oldGrowthClasses,
        @Nullable Integer landfillYears) {
    private static final int LONGEST = 500;

    public ProductsSpec {
        Checks checks = new Checks().between("landfillYears", landfillYears, 1, LONGEST);
        checkMix(checks, "classes", classes);
        checkMix(checks, "oldGrowthClasses", oldGrowthClasses);
        checks.verify();
    }

    private static void checkMix(Checks checks, String field, @Nullable List<Use> mix) {
        if (mix != null) {
            double total = mix.stream().mapToDouble(Use::share).sum();
            checks.field(
                            Math.abs(total - 1) < 1e-9,
                            field,
                            "must have shares that add up to 1, but they add up to " + Checks.plain(total))
                    .field(
                            mix.stream().map(Use::product).distinct().count() == mix.size(),
                            field,
                            "must name each product once at most");
        }
    }

    /** The paper's five classes. */
    public enum Product {
        WASTE_BARK_FUEL,
        PAPER,
        BOARD,
        SHORT_LIVED_SAWNWOOD,
        LONG_LIVED_SAWNWOOD
    }

    /**
     * One class of product.
     *
     * @param share of the harvested wood
     * @param firstYearLoss the share discarded in the year of harvest
     * @param lifeYears when the last of it is discarded
     * @param landfillShare of what is discarded; the rest is emitted at once
     */
    public record Use(Product product, double share, double firstYearLoss, int lifeYears, double landfillShare) {
        public Use {
            new Checks()
                    .between("share", share, 0, 1)
                    .between("firstYearLoss", firstYearLoss, 0, 1)
                    .between("lifeYears", lifeYears, 1, LONGEST)
                    .between("landfillShare", landfillShare, 0, 1)
                    .verify();
        }

        /** The paper says only that retention is not linear; here discards quicken steadily with age. */
        double inUseAfter(int years) {
            double lifeSpent = Math.min(1, (double) years / lifeYears);
            return (1 - firstYearLoss) * (1 - lifeSpent * lifeSpent);
        }
    }
}
