package org.heartwood.hwp.accounting.estate;

import java.util.Arrays;
import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.accounting.indices.Paper;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.jspecify.annotations.Nullable;

/** The fate of harvested carbon. Each method takes a harvest for each year, and gives an amount for each year. */
public final class WoodProducts {
    public static final ReferenceData DATA = ReferenceData.load(WoodProducts.class, "accounting-products.csv");

    private static final Column PRODUCT = Column.required("product");
    private static final Column SHARE = Column.required("share");
    private static final Column FIRST_YEAR_LOSS = Column.required("first-year loss");
    private static final Column LIFE = Column.required("life");
    private static final Column LANDFILL_SHARE = Column.required("landfill share");
    private static final List<ProductsSpec.Use> CALIBRATED = DATA.map(row -> new ProductsSpec.Use(
            row.requireChoice(PRODUCT, ProductsSpec.Product.class),
            row.requireNumber(SHARE),
            row.requireNumber(FIRST_YEAR_LOSS),
            row.requireInteger(LIFE),
            row.requireNumber(LANDFILL_SHARE)));

    // Each is a share of one harvest, by the years since.
    private final double[] inUse;
    private final double[] inLandfill;
    private final double[] emitted;
    private final boolean calibrated;

    private WoodProducts(List<ProductsSpec.Use> classes, int landfillYears, boolean calibrated) {
        int span = classes.stream().mapToInt(ProductsSpec.Use::lifeYears).max().orElseThrow() + landfillYears + 1;
        this.calibrated = calibrated;
        inUse = new double[span];
        inLandfill = new double[span];
        emitted = new double[span];
        for (ProductsSpec.Use use : classes) {
            for (int age = 0; age <= use.lifeYears(); age++) {
                double discarded = use.share() * ((age == 0 ? 1 : use.inUseAfter(age - 1)) - use.inUseAfter(age));
                double landfilled = discarded * use.landfillShare();
                inUse[age] += use.share() * use.inUseAfter(age);
                emitted[age] += discarded - landfilled;
                for (int buried = 0; buried < landfillYears; buried++) {
                    inLandfill[age + buried] += landfilled * (landfillYears - buried) / landfillYears;
                    emitted[age + buried + 1] += landfilled / landfillYears;
                }
            }
        }
    }

    public static WoodProducts of(@Nullable ProductsSpec stated, Explanation explanation) {
        ProductsSpec given = stated == null ? new ProductsSpec(null, null) : stated;
        List<ProductsSpec.Use> classes = given.classes();
        if (classes == null) {
            explanation.assume("products/classes", DATA.table().name(), Calibrated.REASON);
        }
        return new WoodProducts(
                classes == null ? CALIBRATED : classes,
                explanation.orDefault("products/landfillYears", given.landfillYears(), 40, Paper.AS_PUBLISHED),
                classes == null && given.landfillYears() == null);
    }

    double[] inUse(double[] harvests) {
        return spread(harvests, inUse);
    }

    double[] inLandfill(double[] harvests) {
        return spread(harvests, inLandfill);
    }

    double[] emitted(double[] harvests) {
        return spread(harvests, emitted);
    }

    /** The stock, in use and in landfill, that a tonne of harvest every year keeps up. */
    double meanYearsStored() {
        return Arrays.stream(inUse).sum() + Arrays.stream(inLandfill).sum();
    }

    boolean isCalibrated() {
        return calibrated;
    }

    private static double[] spread(double[] harvests, double[] byAge) {
        double[] amounts = new double[harvests.length];
        for (int year = 0; year < harvests.length; year++) {
            int ages = Math.min(byAge.length, harvests.length - year);
            for (int age = 0; age < ages; age++) {
                amounts[year + age] += harvests[year] * byAge[age];
            }
        }
        return amounts;
    }
}
