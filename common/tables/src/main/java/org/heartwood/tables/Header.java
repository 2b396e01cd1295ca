package org.heartwood.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** The row that names the columns, and how well it answers what the caller expects. */
final class Header {
    /** How many rows with something in them are searched for the header. */
    static final int SEARCHED_ROWS = 50;

    private final Line line;
    private final List<Column> expected;
    private final Set<String> expectedKeys = new HashSet<>();
    private final List<Heading> headings = new ArrayList<>();
    private final int matches;
    private long lastRow;
    private int usualLength;

    Header(Line line, List<Column> expected) {
        this.line = line;
        this.expected = expected;
        this.lastRow = line.number();
        expected.forEach(column -> expectedKeys.addAll(column.keys()));
        for (int i = 0; i < line.width(); i++) {
            headings.add(Heading.of(line.cell(i)));
        }
        matches = (int) expected.stream().filter(this::has).count();
    }

    /** The first of a table's opening rows that looks like its header. What stands above it is a title. */
    static Header find(List<Line> opening, List<Column> expected) {
        List<Header> candidates =
                opening.stream().map(line -> new Header(line, expected)).toList();
        int most = candidates.stream().mapToInt(Header::matches).max().orElse(0);
        int widest = opening.stream().mapToInt(Line::filled).max().orElse(0);
        List<Header> likely = candidates.stream()
                .filter(row -> most == 0 ? 2 * row.line.filled() > widest : 2 * row.matches > most)
                .toList();
        Header header = likely.stream()
                .filter(row -> row.isComplete() && (row.matches == most || 2 * row.line.filled() > widest))
                .findFirst()
                .or(() -> likely.stream().filter(row -> row.matches == most).findFirst())
                .orElseGet(() -> new Header(new Line(1, new String[0]), expected));
        opening.stream()
                .filter(line -> line.number() == header.lastRow + 1)
                .findFirst()
                .ifPresent(header::takeUnits);
        header.usualLength = opening.stream()
                .filter(line -> line.number() > header.lastRow)
                .mapToInt(Line::length)
                .min()
                .orElse(0);
        return header;
    }

    Line line() {
        return line;
    }

    /** The header's own row, or the row of units under it. */
    long lastRow() {
        return lastRow;
    }

    /** How many cells a row should have. Some programs end each row, but not the header, with a delimiter. */
    int usualLength() {
        return Math.max(usualLength, line.length());
    }

    List<Heading> headings() {
        return headings;
    }

    /** How many of the expected columns are here. */
    int matches() {
        return matches;
    }

    boolean isComplete() {
        return expected.stream().allMatch(column -> !column.isRequired() || has(column));
    }

    /** The column's place from 0, or -1 if the file lacks it. */
    int position(Column column) {
        int[] found = candidates(column);
        if (found.length > 1) {
            throw Refusal.invalid(twice(column, found));
        }
        return found.length == 0 ? -1 : found[0];
    }

    void verify() {
        if (headings.isEmpty()) {
            throw Refusal.invalid(Fault.of("The file is empty, where a table with a header row was expected"));
        }
        List<Fault> faults = new ArrayList<>();
        for (Column column : expected) {
            int[] found = candidates(column);
            if (found.length > 1) {
                faults.add(twice(column, found));
            } else if (found.length == 0 && column.isRequired()) {
                faults.add(missing(column));
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
    }

    private boolean has(Column column) {
        return candidates(column).length > 0;
    }

    private int[] candidates(Column column) {
        for (String key : column.keys()) {
            int[] exact = where(i -> headings.get(i).key().equals(key));
            // A heading that is some column's name in full, such as "weight in", is not "weight" in inches.
            int[] found = exact.length > 0
                    ? exact
                    : where(i -> headings.get(i).stem().equals(key)
                            && !expectedKeys.contains(headings.get(i).key()));
            if (found.length > 0 && !key.isEmpty()) {
                return found;
            }
        }
        return new int[0];
    }

    private int[] where(IntPredicate test) {
        return IntStream.range(0, headings.size()).filter(test).toArray();
    }

    private void takeUnits(Line below) {
        int[] units = where(i -> isUnit(below.cell(i)));
        int[] blanks = where(i -> below.cell(i).matches("-?"));
        if (units.length > 0 && units.length + blanks.length == headings.size() && headings.size() > 1) {
            for (int i : where(i -> isUnit(below.cell(i)) && headings.get(i).unit() == null)) {
                headings.set(i, headings.get(i).withUnit(below.cell(i)));
            }
            lastRow = below.number();
        }
    }

    private static boolean isUnit(String cell) {
        return cell.length() < 20 && (Spelling.isUnit(cell) || cell.matches("[(\\[]\\D.*[)\\]]"));
    }

    private Fault twice(Column column, int[] found) {
        return Fault.inCell(
                line.number(),
                column.name(),
                "columns " + (found[0] + 1) + " (" + Fault.quote(line.cell(found[0])) + ") and " + (found[1] + 1) + " ("
                        + Fault.quote(line.cell(found[1])) + ") could both be this one; rename or remove one of them");
    }

    private Fault missing(Column column) {
        List<String> seen =
                headings.stream().limit(30).map(h -> Fault.quote(h.text())).toList();
        return Fault.inCell(
                        line.number(),
                        column.name(),
                        "the header has no such column; it has " + String.join(", ", seen))
                .accepting(column.names());
    }
}
