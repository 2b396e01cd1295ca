package org.heartwood.hwp.accounting.estate;

import java.util.List;
import java.util.function.Function;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.accounting.indices.Paper;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.jspecify.annotations.Nullable;

/** What becomes of the wood of each kind of forest. The paper too allots wood to products by species. */
public final class WoodProducts {
    public static final ReferenceData DATA = ReferenceData.load(WoodProducts.class, "accounting-products.csv");

    private static final List<ProductsSpec.Use> COMMERCIAL = calibrated("commercial");
    private static final List<ProductsSpec.Use> OLD_GROWTH = calibrated("old-growth");

    private final Retention commercial;
    private final Retention oldGrowth;
    private final boolean calibrated;

    public WoodProducts(@Nullable ProductsSpec stated, Explanation explanation) {
        ProductsSpec given = stated == null ? new ProductsSpec(null, null, null) : stated;
        List<ProductsSpec.Use> classes = given.classes();
        List<ProductsSpec.Use> oldGrowthClasses = given.oldGrowthClasses();
        if (oldGrowthClasses == null && classes != null) {
            oldGrowthClasses = classes;
            explanation.assume("products/oldGrowthClasses", "the same as products/classes", "only one mix was stated");
        } else if (oldGrowthClasses == null) {
            oldGrowthClasses = OLD_GROWTH;
            explanation.assume("products/oldGrowthClasses", DATA.table().name(), Calibrated.REASON);
        }
        if (classes == null) {
            classes = COMMERCIAL;
            explanation.assume("products/classes", DATA.table().name(), Calibrated.REASON);
        }
        int landfillYears =
                explanation.orDefault("products/landfillYears", given.landfillYears(), 40, Paper.AS_PUBLISHED);
        commercial = new Retention(classes, landfillYears);
        oldGrowth = new Retention(oldGrowthClasses, landfillYears);
        calibrated = given.classes() == null && given.landfillYears() == null;
    }

    Retention commercial() {
        return commercial;
    }

    Retention oldGrowth() {
        return oldGrowth;
    }

    /** Whether the products of commercial forest are those that the calibrated benchmark describes. */
    boolean isCalibrated() {
        return calibrated;
    }

    private static List<ProductsSpec.Use> calibrated(String forest) {
        return DATA.map(Function.identity()).stream()
                .filter(row -> row.requireText(Column.required("forest")).equals(forest))
                .map(row -> new ProductsSpec.Use(
                        row.requireChoice(Column.required("product"), ProductsSpec.Product.class),
                        row.requireNumber(Column.required("share")),
                        row.requireNumber(Column.required("first-year loss")),
                        row.requireInteger(Column.required("life")),
                        row.requireNumber(Column.required("landfill share"))))
                .toList();
    }
}
