package org.heartwood.inventory.cruise;

import java.util.Objects;
import org.heartwood.inventory.treelist.Role;
import org.heartwood.inventory.treelist.TreeRow;
import org.jspecify.annotations.Nullable;

/** The live trees of one plot, summed per hectare. Masses are dry tonnes. */
final class PlotTally {
    /** Plots are often numbered afresh in each stratum. */
    record Key(@Nullable String stratum, String plot) {
        static Key of(TreeRow tree) {
            return new Key(tree.name(Role.STRATUM), Objects.requireNonNullElse(tree.name(Role.PLOT), "1"));
        }
    }

    final Key key;
    /** Its place among the file's plots. */
    final int index;

    int counted;
    int leftOut;
    double trees;
    double basalArea;
    double aboveGround;
    double belowGround;

    PlotTally(Key key, int index) {
        this.key = key;
        this.index = index;
    }
}
