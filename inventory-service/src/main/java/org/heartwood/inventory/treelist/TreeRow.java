package org.heartwood.inventory.treelist;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One row of a tree list, in the units that the equations take. A cell is read only when it is asked for, so a column
 * that the calculation does not need cannot stop it. A figure that is absent is null.
 */
public final class TreeRow {
    private static final int LONGEST_NAME = 120;
    /** Beyond any living tree, so a larger figure is a slip or in another unit. */
    private static final double LARGEST_DIAMETER = 1500;

    private static final double GREATEST_HEIGHT = 130;
    private static final double LEAST_DENSITY = 0.05;
    private static final double GREATEST_DENSITY = 1.5;
    private static final double MOST_TREES = 1e7;
    private static final Set<String> NO_TREE =
            Set.of("", "0", "none", "notree", "notrees", "notally", "empty", "emptyplot");

    record Format(TreeList list, Statuses statuses, Exclusions exclusions) {}

    private final Row row;
    private final Format format;

    TreeRow(Row row, Format format) {
        this.row = row;
        this.format = format;
    }

    public long rowNumber() {
        return row.rowNumber();
    }

    /** The plot's or stratum's name, which every row must give if the file has that column. */
    public @Nullable String name(Role role) {
        Column column = format.list().column(role);
        return column == null ? null : shortText(column, row.requireText(column));
    }

    /** With its genus, where that has a column of its own. */
    public @Nullable String species() {
        String genus = text(Role.GENUS);
        String species = text(Role.SPECIES);
        if (genus == null || species == null) {
            return genus == null ? species : genus;
        }
        boolean isEpithet = !species.regionMatches(true, 0, genus + " ", 0, genus.length() + 1)
                && !Character.isDigit(species.charAt(0));
        return isEpithet ? genus + " " + species : species;
    }

    public Status status() {
        return format.statuses().of(row);
    }

    public boolean isExcluded() {
        return format.exclusions().cover(row);
    }

    /** Whether a row without a diameter only names its plot, as cruisers note a plot that had no trees. */
    public boolean namesNoTree() {
        return Stream.of(Role.SPECIES, Role.GENUS, Role.TREE, Role.HEIGHT, Role.WOOD_DENSITY, Role.COUNT)
                .allMatch(role -> NO_TREE.contains(Spelling.key(Objects.requireNonNullElse(text(role), ""))));
    }

    /** In cm. Zero, which field computers write for a blank, is absent too. */
    public @Nullable Double diameter() {
        return measure(Role.DIAMETER, 0.01, LARGEST_DIAMETER, "cm");
    }

    /** In m. */
    public @Nullable Double height() {
        return measure(Role.HEIGHT, 0.01, GREATEST_HEIGHT, "m");
    }

    /** In g/cm3. */
    public @Nullable Double woodDensity() {
        return measure(Role.WOOD_DENSITY, LEAST_DENSITY, GREATEST_DENSITY, "g/cm3");
    }

    /** In hectares. */
    public @Nullable Double plotArea() {
        return measure(Role.PLOT_AREA, 1e-5, 1e4, "ha");
    }

    /** The trees per hectare that this one stands for on its plot. */
    public @Nullable Double expansion() {
        Double perUnitArea = trees(Role.EXPANSION);
        return perUnitArea == null ? null : perUnitArea / format.list().scale(Role.EXPANSION);
    }

    /** How many like trees the row tallies. */
    public @Nullable Double count() {
        return format.list().has(Role.COUNT) ? trees(Role.COUNT) : Double.valueOf(1);
    }

    private @Nullable Double trees(Role role) {
        Column column = Objects.requireNonNull(format.list().column(role));
        Double trees = row.number(column);
        if (trees != null && (trees < 0 || trees > MOST_TREES)) {
            throw row.refusal(column, "must be from 0 to " + Checks.plain(MOST_TREES) + ", but is " + row.raw(column));
        }
        return trees;
    }

    private @Nullable Double measure(Role role, double least, double most, String unit) {
        Column column = format.list().column(role);
        Double written = column == null ? null : row.number(column);
        if (column == null || written == null || written == 0) {
            return null;
        }
        double value = written * format.list().scale(role);
        if (value < least || value > most) {
            throw row.refusal(
                    column,
                    Fault.quote(row.raw(column)) + " is not from " + Checks.plain(least) + " to " + Checks.plain(most)
                            + " " + unit + "; check the figure and the column's unit");
        }
        return value;
    }

    private @Nullable String text(Role role) {
        Column column = format.list().column(role);
        String text = column == null ? null : row.text(column);
        return column == null || text == null ? null : shortText(column, text);
    }

    private String shortText(Column column, String text) {
        if (text.length() > LONGEST_NAME) {
            throw row.refusal(column, "is longer than " + LONGEST_NAME + " characters");
        }
        return text;
    }
}
