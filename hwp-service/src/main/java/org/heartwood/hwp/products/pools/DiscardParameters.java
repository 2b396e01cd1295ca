package org.heartwood.hwp.products.pools;

import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Labels;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;
import org.jspecify.annotations.Nullable;

/** The parameters of {@link Discards}, with none left open. */
public record DiscardParameters(
        double lossWhenPlacedInUse,
        double landfillFixedFraction,
        double landfillHalfLifeYears,
        double dumpHalfLifeYears,
        double recoveredHalfLifeYears) {
    public static final ReferenceData DATA = ReferenceData.load(DiscardParameters.class, "us-discard-defaults.csv");

    private static final Column PARAMETER = Column.required("parameter");
    private static final List<Row> ROWS = DATA.map(row -> row);

    static DiscardParameters of(Material material, Discards stated, Explanation explanation) {
        Defaults defaults = new Defaults(Labels.of(material), explanation);
        return new DiscardParameters(
                defaults.fill("lossWhenPlacedInUse", stated.lossWhenPlacedInUse()),
                defaults.fill("landfillFixedFraction", stated.landfillFixedFraction()),
                defaults.fill("landfillHalfLifeYears", stated.landfillHalfLifeYears()),
                defaults.fill("dumpHalfLifeYears", stated.dumpHalfLifeYears()),
                defaults.fill("recoveredHalfLifeYears", stated.recoveredHalfLifeYears()));
    }

    private record Defaults(String material, Explanation explanation) {
        double fill(String parameter, @Nullable Double stated) {
            double usual = ROWS.stream()
                    .filter(row -> row.raw(PARAMETER).equals(parameter))
                    .findFirst()
                    .orElseThrow()
                    .requireNumber(Column.required(material));
            return explanation.orDefault(material + "/" + parameter, stated, usual, "The US Forest Service's default");
        }
    }
}
