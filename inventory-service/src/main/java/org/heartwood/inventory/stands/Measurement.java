package org.heartwood.inventory.stands;

import java.util.List;
import java.util.Objects;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Carbon;
import org.jspecify.annotations.Nullable;

/** A stand's live trees on one date, with the calculation that gave them. */
public record Measurement(
        Visit visit, Method method, LiveTrees liveTrees, List<Step> steps, List<Assumption> assumptions) {
    private static final double ROUNDING = 1e-10;

    public enum Method {
        VOLUMES,
        TREE_LIST,
        STATED
    }

    /** Whether the other says the same thing. Summing the same trees in another order moves only the last digits. */
    public boolean repeats(Measurement other, Area area) {
        Carbon mine = liveTrees.aboveGroundTotal(area);
        Carbon theirs = other.liveTrees.aboveGroundTotal(area);
        return visit.measuredOn().equals(other.visit.measuredOn())
                && method == other.method
                && isAfterHarvest() == other.isAfterHarvest()
                && close(visit.annualGrowthPercent(), other.visit.annualGrowthPercent())
                && close(liveTrees.rootRatio(), other.liveTrees.rootRatio())
                && close(mine.tonnes(), theirs.tonnes())
                && close(mine.uncertaintyPercent(), theirs.uncertaintyPercent());
    }

    public boolean isAfterHarvest() {
        return Objects.requireNonNullElse(visit.afterHarvest(), false);
    }

    private static boolean close(@Nullable Double a, @Nullable Double b) {
        return (a == null || b == null) ? Objects.equals(a, b) : Math.abs(a - b) <= ROUNDING * Math.max(a, b);
    }
}
