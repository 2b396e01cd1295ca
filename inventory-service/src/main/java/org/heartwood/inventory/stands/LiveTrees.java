package org.heartwood.inventory.stands;

import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.CarbonDensity;

/** The carbon in a stand's live trees, as it was measured. This decides what a corrected area changes. */
public sealed interface LiveTrees {
    CarbonDensity aboveGroundDensity(Area area);

    Carbon aboveGroundTotal(Area area);

    /** Roots per unit of carbon above ground. */
    double rootRatio();

    /** Roots are worked out from the tree above ground, so the two share one error rather than add two. */
    default Carbon total(Area area) {
        return aboveGroundTotal(area).times(1 + rootRatio());
    }

    /** From product volumes, which are totals. */
    record WholeStand(Carbon aboveGround, double rootRatio) implements LiveTrees {
        @Override
        public CarbonDensity aboveGroundDensity(Area area) {
            return aboveGround.per(area);
        }

        @Override
        public Carbon aboveGroundTotal(Area area) {
            return aboveGround;
        }
    }

    /** From plots, which give carbon per hectare. */
    record PerArea(CarbonDensity aboveGround, double rootRatio) implements LiveTrees {
        @Override
        public CarbonDensity aboveGroundDensity(Area area) {
            return aboveGround;
        }

        @Override
        public Carbon aboveGroundTotal(Area area) {
            return aboveGround.over(area);
        }
    }
}
