package org.heartwood.hwp.accounting.indices;

import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The periods that define the indices.
 *
 * @param equivalenceYears the tonne-years that are worth one tonne
 * @param capYears the age after which tonne-years stop accruing
 * @param advanceYears the years whose tonne-years are credited at establishment
 * @param rentalYears how long a rented credit is held
 * @param benchmarkYears the years over which a benchmark gain builds up
 */
public record Constants(double equivalenceYears, int capYears, int advanceYears, int rentalYears, int benchmarkYears) {
    private static final int LONGEST = 1000;

    /** What a caller states; the rest are the paper's. */
    public record Stated(
            @Nullable Double equivalenceYears,
            @Nullable Integer capYears,
            @Nullable Integer advanceYears,
            @Nullable Integer rentalYears,
            @Nullable Integer benchmarkYears) {
        public Stated {
            new Checks()
                    .between("equivalenceYears", equivalenceYears, 1, LONGEST)
                    .between("capYears", capYears, 1, LONGEST)
                    .between("advanceYears", advanceYears, 0, LONGEST)
                    .between("rentalYears", rentalYears, 1, LONGEST)
                    .between("benchmarkYears", benchmarkYears, 1, LONGEST)
                    .verify();
        }
    }

    public static Constants of(@Nullable Stated stated, Explanation explanation) {
        Stated given = stated == null ? new Stated(null, null, null, null, null) : stated;
        return new Constants(
                explanation.orDefault("constants/equivalenceYears", given.equivalenceYears, 100.0, Paper.AS_PUBLISHED),
                explanation.orDefault("constants/capYears", given.capYears, 100, Paper.AS_PUBLISHED),
                explanation.orDefault("constants/advanceYears", given.advanceYears, 40, Paper.AS_PUBLISHED),
                explanation.orDefault("constants/rentalYears", given.rentalYears, 40, Paper.AS_PUBLISHED),
                explanation.orDefault("constants/benchmarkYears", given.benchmarkYears, 50, Paper.AS_PUBLISHED));
    }

    /** An advance cannot pay for years past the cap. */
    public int yearsAdvanced() {
        return Math.min(advanceYears, capYears);
    }
}
