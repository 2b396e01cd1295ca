package org.heartwood.contracts.gwpbio;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Density;
import org.jspecify.annotations.Nullable;

/**
 * A stand's stock by age, to which a growth curve is fitted.
 *
 * @param pool what the rows measure
 * @param basicDensity dry mass per green volume, for rows that give a volume
 * @param carbonFraction of the dry mass, for rows that give a volume
 */
public record YieldTable(
        Pool pool,
        List<Row> rows,
        @Nullable Density basicDensity,
        @Nullable Double carbonFraction) {
    public YieldTable {
        new Checks()
                .size("rows", rows, 4, 500)
                .between("basicDensity", basicDensity == null ? null : basicDensity.tonnesPerCubicMetre(), 0.05, 1.5)
                .between("carbonFraction", carbonFraction, 0.1, 1)
                .verify();
        boolean volumes = rows.stream().anyMatch(row -> row.cubicMetresPerHectare() != null);
        long ages = rows.stream()
                .mapToDouble(Row::ageYears)
                .filter(age -> age > 0)
                .distinct()
                .count();
        new Checks()
                .rule(ages >= 4, "rows", "must have at least 4 different ages above 0, to fit 3 parameters")
                .rule(!volumes || basicDensity != null, "basicDensity", "is required where a row gives a volume")
                .rule(
                        volumes || (basicDensity == null && carbonFraction == null),
                        "",
                        "basicDensity and carbonFraction apply only to rows that give a volume")
                .verify();
    }

    public enum Pool {
        STEMS,
        ABOVE_GROUND,
        LIVING_BIOMASS
    }

    /** The standing stock at one age, as carbon or as volume. */
    public record Row(
            double ageYears,
            @Nullable CarbonDensity carbon,
            @Nullable Double cubicMetresPerHectare) {
        public Row {
            new Checks()
                    .between("ageYears", ageYears, 0, 1000)
                    .between("carbon", carbon == null ? null : carbon.tonnesPerHectare(), 0, 5000)
                    .between("cubicMetresPerHectare", cubicMetresPerHectare, 0, 20_000)
                    .rule(
                            (carbon == null) != (cubicMetresPerHectare == null),
                            "",
                            "give either carbon or cubicMetresPerHectare")
                    .verify();
        }
    }
}
