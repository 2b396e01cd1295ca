package org.heartwood.inventory.stock;

import org.heartwood.explain.Explanation;
import org.heartwood.timber.AlabamaGuide;
import org.jspecify.annotations.Nullable;

/** Roots as a share of the tree above ground. */
public final class Roots {
    public static final double MAX_RATIO = 5;
    private static final double GUIDE_RATIO = 0.25;

    private Roots() {}

    public static double ratio(@Nullable Double stated, Explanation explanation) {
        return explanation.orDefault(
                "rootRatio", stated, GUIDE_RATIO, "shoot to root is 4:1 (" + AlabamaGuide.PUBLICATION + ")");
    }
}
