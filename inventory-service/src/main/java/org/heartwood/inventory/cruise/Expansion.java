package org.heartwood.inventory.cruise;

import java.util.List;
import java.util.Objects;
import org.heartwood.inventory.treelist.TreeList;
import org.heartwood.inventory.treelist.TreeRow;
import org.jspecify.annotations.Nullable;

/** How many trees per hectare one tallied tree stands for on its plot. */
final class Expansion {
    private final PlotDesign.Kind kind;
    private final List<PlotDesign.Nest> nests;
    private final @Nullable Double plotHectares;
    private final @Nullable Double basalAreaFactor;

    Expansion(PlotDesign.Kind kind, PlotDesign design, TreeList list) {
        this.kind = kind;
        nests = design.nests(list::diameterInCentimetres);
        plotHectares = design.plotHectares();
        basalAreaFactor = design.basalAreaFactor();
    }

    /** The cross-section of a stem in m2, from its diameter in cm. */
    static double basalArea(double diameter) {
        return Math.PI / 4 * diameter * diameter / 10_000;
    }

    /** Null where the file should give it and does not. */
    @Nullable
    Double of(TreeRow tree, double diameter) {
        for (PlotDesign.Nest nest : nests) {
            if (diameter < nest.belowCentimetres()) {
                return 1 / nest.hectares();
            }
        }
        return switch (kind) {
            case FIXED, NESTED -> perHectare(plotHectares);
            case PRISM -> Double.valueOf(Objects.requireNonNull(basalAreaFactor) / basalArea(diameter));
            case PLOT_AREA_COLUMN -> perHectare(tree.plotArea());
            case EXPANSION_COLUMN -> tree.expansion();
        };
    }

    private static @Nullable Double perHectare(@Nullable Double hectares) {
        return hectares == null ? null : 1 / hectares;
    }
}
