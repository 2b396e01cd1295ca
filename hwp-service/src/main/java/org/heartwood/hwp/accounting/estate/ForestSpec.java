package org.heartwood.hwp.accounting.estate;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/**
 * A caller's forest model. What is left out takes its calibrated value.
 *
 * @param growthCurve the stock of a commercial stand that is never thinned, from bare ground at age 0
 * @param usedShare the share of felled carbon that leaves the forest as wood; the rest is emitted that year
 */
public record ForestSpec(
        @Nullable CarbonDensity oldGrowthStock,
        @Nullable List<Point> growthCurve,
        @Nullable Integer rotationYears,
        @Nullable Thinning thinning,
        @Nullable Double usedShare,
        @Nullable Benchmarks benchmarks) {
    static final ForestSpec UNSTATED = new ForestSpec(null, null, null, null, null, null);

    private static final int OLDEST = 500;
    private static final double DENSEST = 5000;

    public ForestSpec {
        Checks checks = density(new Checks(), "oldGrowthStock", oldGrowthStock)
                .size("growthCurve", growthCurve, 1, OLDEST + 1)
                .between("rotationYears", rotationYears, 2, OLDEST)
                .between("usedShare", usedShare, 0, 1);
        if (growthCurve != null && !growthCurve.isEmpty() && growthCurve.size() <= OLDEST + 1) {
            for (int i = 1; i < growthCurve.size(); i++) {
                Point before = growthCurve.get(i - 1);
                Point point = growthCurve.get(i);
                checks.field(
                                point.ageYears() > before.ageYears(),
                                "growthCurve/" + i + "/ageYears",
                                "must be above the age before it")
                        .field(
                                point.stock().tonnesPerHectare()
                                        >= before.stock().tonnesPerHectare(),
                                "growthCurve/" + i + "/stock",
                                "must not fall: give the unthinned curve, and state the thinning apart");
            }
            int lastAge = growthCurve.get(growthCurve.size() - 1).ageYears();
            checks.rule(rotationYears != null, "rotationYears", "is required with a growthCurve")
                    .rule(
                            rotationYears == null || rotationYears <= lastAge,
                            "rotationYears",
                            "is past the end of the growthCurve, at age " + lastAge);
        }
        checks.verify();
    }

    public record Point(int ageYears, CarbonDensity stock) {
        public Point {
            density(new Checks(), "stock", stock)
                    .between("ageYears", ageYears, 0, OLDEST)
                    .rule(
                            ageYears != 0 || stock == null || stock.value() == 0,
                            "stock",
                            "must be 0 at age 0, because a stand starts from bare ground")
                    .verify();
        }
    }

    /** Takes {@code share} of the standing stock each time, and leaves later growth as it was. */
    public record Thinning(int firstAgeYears, int intervalYears, double share) {
        static final Thinning NONE = new Thinning(1, 1, 0);

        public Thinning {
            new Checks()
                    .between("firstAgeYears", firstAgeYears, 1, OLDEST)
                    .between("intervalYears", intervalYears, 1, OLDEST)
                    .between("share", share, 0, 1)
                    .verify();
        }

        double shareAt(int age) {
            return age >= firstAgeYears && (age - firstAgeYears) % intervalYears == 0 ? share : 0;
        }
    }

    /** The agreed stocks of the benchmark indices. Those of {@code products} are per hectare of commercial forest. */
    public record Benchmarks(CarbonDensity oldGrowth, CarbonDensity commercial, CarbonDensity products) {
        public Benchmarks {
            Checks checks = new Checks();
            density(checks, "oldGrowth", oldGrowth);
            density(checks, "commercial", commercial);
            density(checks, "products", products).verify();
        }
    }

    /** The calibrated benchmarks describe the calibrated forest, and no other. */
    boolean changesTheForest() {
        return oldGrowthStock != null
                || growthCurve != null
                || rotationYears != null
                || thinning != null
                || usedShare != null;
    }

    private static Checks density(Checks checks, String field, @Nullable CarbonDensity stock) {
        return checks.notNegative(field, stock)
                .field(
                        stock == null || stock.tonnesPerHectare() <= DENSEST,
                        field,
                        "must be at most " + Checks.plain(DENSEST) + " tC/ha");
    }
}
