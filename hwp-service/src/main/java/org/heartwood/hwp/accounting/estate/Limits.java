package org.heartwood.hwp.accounting.estate;

import org.heartwood.explain.Explanation;
import org.heartwood.hwp.accounting.indices.Paper;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The paper's three constraints on land use.
 *
 * @param minimumForestShare of the base year's forest
 * @param maximumPlantedShare of the base year's non-forest land
 * @param minimumOldGrowthShare of all the land
 * @param convertAtForestMinimum whether old growth is still converted once the forest is down to its minimum
 */
public record Limits(
        double minimumForestShare,
        double maximumPlantedShare,
        double minimumOldGrowthShare,
        boolean convertAtForestMinimum) {

    /** What a caller states; the rest are the paper's. */
    public record Stated(
            @Nullable Double minimumForestShare,
            @Nullable Double maximumPlantedShare,
            @Nullable Double minimumOldGrowthShare,
            @Nullable Boolean convertAtForestMinimum) {
        public Stated {
            new Checks()
                    .between("minimumForestShare", minimumForestShare, 0, 1)
                    .between("maximumPlantedShare", maximumPlantedShare, 0, 1)
                    .between("minimumOldGrowthShare", minimumOldGrowthShare, 0, 1)
                    .verify();
        }
    }

    public static Limits of(@Nullable Stated stated, Explanation explanation) {
        Stated given = stated == null ? new Stated(null, null, null, null) : stated;
        return new Limits(
                explanation.orDefault("limits/minimumForestShare", given.minimumForestShare, 0.5, Paper.AS_PUBLISHED),
                explanation.orDefault("limits/maximumPlantedShare", given.maximumPlantedShare, 0.1, Paper.AS_PUBLISHED),
                explanation.orDefault(
                        "limits/minimumOldGrowthShare", given.minimumOldGrowthShare, 0.02, Paper.AS_PUBLISHED),
                explanation.orDefault(
                        "limits/convertAtForestMinimum",
                        given.convertAtForestMinimum,
                        false,
                        "the paper's tables show conversion ending when clearing does"));
    }
}
