package org.heartwood.hwp.accounting.estate;

import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How harvested wood is used, in every country.
 *
 * @param landfillYears the years over which a landfill loses all its carbon, at an even rate
 */
public record ProductsSpec(
        @Nullable List<Use> classes, @Nullable Integer landfillYears) {
    private static final int LONGEST = 500;

    public ProductsSpec {
        Checks checks = new Checks()
                .size("classes", classes, 1, Product.values().length)
                .between("landfillYears", landfillYears, 1, LONGEST);
        if (classes != null && !classes.isEmpty()) {
            double total = classes.stream().mapToDouble(Use::share).sum();
            checks.field(
                            Math.abs(total - 1) < 1e-9,
                            "classes",
                            "must have shares that add up to 1, but they add up to " + Checks.plain(total))
                    .field(
                            classes.stream().map(Use::product).distinct().count() == classes.size(),
                            "classes",
                            "must name each product once at most");
        }
        checks.verify();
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
