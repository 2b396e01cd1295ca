package org.heartwood.tables;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the rows of one table share: where each column is, and how numbers and dates are written. */
final class Layout {
    /** Bounds the memory lost to a caller that makes a new column for every row. */
    private static final int MAX_REMEMBERED = 4 * Line.MAX_COLUMNS;

    private final Header header;
    private final Conventions conventions;
    private final Map<Column, Integer> positions;

    /** A {@code shared} layout may be read by many threads. */
    Layout(Header header, Conventions conventions, boolean shared) {
        this.header = header;
        this.conventions = conventions;
        positions = shared ? new ConcurrentHashMap<>() : new IdentityHashMap<>();
    }

    Header header() {
        return header;
    }

    Conventions conventions() {
        return conventions;
    }

    int position(Column column) {
        Integer position = positions.get(column);
        if (position == null) {
            position = header.position(column);
            if (positions.size() < MAX_REMEMBERED) {
                positions.put(column, position);
            }
        }
        return position;
    }

    /** The column's heading as the file writes it, or else its own name. */
    String heading(Column column) {
        int position = position(column);
        return position < 0 ? column.name() : header.headings().get(position).text();
    }
}
