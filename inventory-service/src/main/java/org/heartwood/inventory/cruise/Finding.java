package org.heartwood.inventory.cruise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one kind that a forester should look at.
 *
 * @param understates true if these are live trees that the result lacks
 * @param rows the first {@value #MOST_ROWS} of the {@code count}
 */
public record Finding(Kind kind, String detail, boolean understates, long count, List<Place> rows) {
    static final int MOST_ROWS = 1000;

    /** A row, numbered as a spreadsheet shows it. */
    public record Place(long row, String plot, @Nullable String species) {}

    public enum Kind {
        NO_DIAMETER(true, "left out: the tree has no diameter"),
        UNKNOWN_SPECIES(true, "left out: the species is blank or not in the species table"),
        AMBIGUOUS_SPECIES(true, "left out: several species have this name; give the Latin name or the FIA code"),
        NO_EQUATION(true, "left out: this family of equations has none for the species"),
        NO_HEIGHT(true, "left out: the tree has no height; with environmentalStress it would take eq. 7"),
        NO_WOOD_DENSITY(true, "left out: the tree has no wood density; woodDensity gives one"),
        NO_EXPANSION(true, "left out: the row has no expansion factor, plot area or count"),
        NO_LONGER_TALLIED(false, "left out: FIA gives this live tree no expansion factor, and usually no diameter"),
        EMPTY_PLOT(false, "names a plot and no tree; a plot with only such rows counts as zero"),
        STATUS_BLANK(false, "counted as live, though its status is blank"),
        EXTRAPOLATED(false, "counted, though its diameter is outside those that its equation was fitted to"),
        VERY_LARGE(false, "counted, but a diameter over 250 cm may be a slip"),
        BORROWED_EQUATION(
                false, "counted by the equation of the mixed hardwood families, since its own family has none"),
        WITHOUT_HEIGHT(false, "counted by eq. 7, since it has no height"),
        TABLE_WOOD_DENSITY(false, "counted with the specific gravity of the species table"),
        STATED_WOOD_DENSITY(false, "counted with the woodDensity of the query");

        private final boolean understates;
        private final String detail;

        Kind(boolean understates, String detail) {
            this.understates = understates;
            this.detail = detail;
        }

        Finding found(long count, List<Place> rows) {
            return new Finding(this, detail, understates, count, rows);
        }
    }
}
