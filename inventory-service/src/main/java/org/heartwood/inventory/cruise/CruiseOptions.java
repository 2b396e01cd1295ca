package org.heartwood.inventory.cruise;

import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.inventory.allometry.Equation;
import org.heartwood.inventory.stock.Roots;
import org.heartwood.inventory.treelist.TreeListOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a tree list is to be calculated.
 *
 * @param woodDensity in g/cm3, for trees that have none in the file
 * @param environmentalStress Chave's E for the site, for eq. 7
 * @param targetPercent the uncertainty for which the plots needed are worked out
 */
public record CruiseOptions(
        @Nullable Equation equation,
        @Nullable Double carbonFraction,
        @Nullable Double rootRatio,
        @Nullable Double woodDensity,
        @Nullable Double environmentalStress,
        @Nullable Double targetPercent,
        @Inline PlotDesign design,
        @Inline Tract tract,
        @Inline TreeListOptions file) {
    public CruiseOptions {
        new Checks()
                .positiveUpTo("carbonFraction", carbonFraction, 1)
                .between("rootRatio", rootRatio, 0, Roots.MAX_RATIO)
                .between("woodDensity", woodDensity, 0.05, 1.5)
                .between("environmentalStress", environmentalStress, -1, 2)
                .between("targetPercent", targetPercent, 0.1, 100)
                .verify();
    }
}
