package org.heartwood.tables;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.heartwood.explain.Assumption;
import org.jspecify.annotations.Nullable;

/** A file whose layout is settled, and whose rows can be read any number of times. */
interface Source extends Closeable {
    Header header();

    Lines lines() throws IOException;

    List<Assumption> assumptions();

    /** Whether commas part the cells, which makes a decimal comma unlikely. */
    boolean isCommaSeparated();

    /** False when it is certain that no cell holds a comma. */
    boolean mayHoldCommas();

    /** One pass over the rows that have something in them. */
    interface Lines extends Closeable {
        @Nullable
        Line next() throws IOException;

        /** Adds the rows in which to look for the header. Those before a failure stay in the list. */
        default void addOpening(List<Line> opening) throws IOException {
            for (Line line = next(); line != null; line = opening.size() < Header.SEARCHED_ROWS ? next() : null) {
                opening.add(line);
            }
        }
    }
}
