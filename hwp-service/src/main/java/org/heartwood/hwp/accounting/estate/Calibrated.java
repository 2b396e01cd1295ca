package org.heartwood.hwp.accounting.estate;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;

/** The values that stand in for CARBINE's unpublished ones, the same in every country. */
public enum Calibrated {
    OLD_GROWTH_STOCK,
    GROWTH_ASYMPTOTE,
    GROWTH_RATE,
    GROWTH_SHAPE,
    ROTATION,
    FIRST_THINNING,
    THINNING_INTERVAL,
    THINNING_SHARE,
    USED_SHARE,
    OLD_GROWTH_BENCHMARK,
    COMMERCIAL_BENCHMARK,
    PRODUCTS_BENCHMARK;

    public static final ReferenceData DATA = ReferenceData.load(Calibrated.class, "accounting-forest.csv");
    static final String REASON = "calibrated on the tables of Matthews and Heaton; it describes no real forest";

    private static final Column NAME = Column.required("parameter");
    private static final Column VALUE = Column.required("value");
    private static final Map<Calibrated, Double> VALUES =
            DATA.map(row -> Map.entry(row.requireChoice(NAME, Calibrated.class), row.requireNumber(VALUE))).stream()
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    double value() {
        return Objects.requireNonNull(VALUES.get(this));
    }

    int years() {
        return (int) value();
    }

    CarbonDensity density() {
        return CarbonDensity.ofTonnesPerHectare(value());
    }

    /** The Chapman-Richards curve of an unthinned commercial stand, in tC/ha. */
    static double growth(int age) {
        return GROWTH_ASYMPTOTE.value() * Math.pow(1 - Math.exp(-GROWTH_RATE.value() * age), GROWTH_SHAPE.value());
    }
}
