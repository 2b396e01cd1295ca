package org.heartwood.gwpbio.product;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.heartwood.contracts.gwpbio.EndOfLife;
import org.heartwood.contracts.gwpbio.ProductCategory;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.ReferenceTable;

/** The published lifetimes and landfill parameters. */
public final class ProductTables {
    private static final ReferenceData CATEGORIES = ReferenceData.load(ProductTables.class, "product-lifetimes.csv");
    private static final ReferenceData DECAY = ReferenceData.load(ProductTables.class, "landfills.csv");

    private static final Map<ProductCategory, Double> LIFETIMES = CATEGORIES
            .map(row -> Map.entry(
                    row.requireChoice(Column.required("category"), ProductCategory.class),
                    row.requireNumber(Column.required("lifetime"))))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final List<Landfill> LANDFILLS = DECAY.map(row -> new Landfill(
            row.requireChoice(Column.required("end of life"), EndOfLife.class),
            row.requireNumber(Column.required("degradable share")),
            row.requireNumber(Column.required("half-life"))));

    private ProductTables() {}

    record Landfill(EndOfLife end, double degradableShare, double halfLifeYears) {}

    public static List<ReferenceTable> all() {
        return List.of(CATEGORIES.table(), DECAY.table());
    }

    static double lifetimeYears(ProductCategory category) {
        return Objects.requireNonNull(LIFETIMES.get(category));
    }

    static List<Landfill> landfills() {
        return LANDFILLS;
    }
}
