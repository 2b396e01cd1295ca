package org.heartwood.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.heartwood.input.Fault;
import org.jspecify.annotations.Nullable;

/** One pass over the rows under a header. It marks those whose cells cannot be trusted to be what they seem. */
final class Rows implements Iterator<Row> {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe):?");

    private final Source.Lines lines;
    private final Layout layout;
    private final Line header;
    private final boolean commaSeparated;

    private @Nullable Line next;

    Rows(Source.Lines lines, Layout layout, boolean commaSeparated) {
        this.lines = lines;
        this.layout = layout;
        this.header = layout.header().line();
        this.commaSeparated = commaSeparated;
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null) {
                Line line = lines.next();
                if (line == null) {
                    return false;
                }
                if (line.number() > layout.header().lastRow() && !line.repeats(header) && !line.isRule()) {
                    next = line;
                }
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Row next() {
        Line line = hasNext() ? next : null;
        if (line == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return new Row(layout, line, defect(line));
    }

    private @Nullable String defect(Line line) {

        // An unquoted decimal comma shifts the cells, even when all that it pushes off the end is an empty one.
        boolean shifted = commaSeparated && line.length() > layout.header().usualLength() && maySplitNumber(line);
        if (line.width() > header.width() || shifted) {
            return "has " + (shifted ? line.length() : line.width()) + " cells, but the header names " + header.width()
                    + "; give each column a heading, and put quotes round a cell that holds the delimiter";
        }
        int first = 0;
        while (line.cell(first).isEmpty()) {
            first++;
        }
        String label = line.cell(first);
        if ("TtSsGg".indexOf(label.charAt(0)) >= 0 && TOTAL.matcher(label).matches()) {
            return "is a row of totals (" + Fault.quote(label) + "), which would count the others twice; remove it";
        }
        return null;
    }

    private static boolean maySplitNumber(Line line) {
        for (int i = 1; i < line.width(); i++) {
            if (line.cell(i - 1).matches("-?\\d+") && line.cell(i).matches("\\d+(\\.\\d+)?")) {
                return true;
            }
        }
        return false;
    }
}
