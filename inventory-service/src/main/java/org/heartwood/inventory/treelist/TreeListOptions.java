package org.heartwood.inventory.treelist;

import java.util.List;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Density;
import org.heartwood.quantities.Length;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a caller says about a tree list that the file does not say itself.
 *
 * @param expansionUnit the area that an expansion factor counts trees on
 * @param liveStatus the file's own codes for a live tree; likewise {@code deadStatus} and {@code removedStatus}
 * @param exclude each {@code heading:value} leaves out the rows that have that value, such as palms or lianas
 */
public record TreeListOptions(
        @Inline ColumnMapping mapping,
        Length.@Nullable Unit diameterUnit,
        Length.@Nullable Unit heightUnit,
        Density.@Nullable Unit woodDensityUnit,
        Area.@Nullable Unit expansionUnit,
        Area.@Nullable Unit plotAreaUnit,
        @Nullable List<String> liveStatus,
        @Nullable List<String> deadStatus,
        @Nullable List<String> removedStatus,
        @Nullable List<String> exclude,
        @Inline TableOptions table) {
    public TreeListOptions {
        new Checks()
                .size("exclude", exclude, 1, 20)
                .field(
                        exclude == null || exclude.stream().allMatch(rule -> rule.indexOf(':') > 0),
                        "exclude",
                        "must be written heading:value")
                .verify();
    }
}
