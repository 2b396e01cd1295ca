package org.heartwood.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the cells that can be read in only one way say about those that can be read in two. A column speaks for itself
 * first; only if it is silent do the others speak for it. Cells that disagree settle nothing.
 *
 * @param <C> the convention in question: a decimal mark, or an order of day and month
 */
final class Evidence<C> {
    /** Plot 1.2 and ticket 10.11.12 say nothing about numbers or dates. */
    private static final Pattern LABEL =
            Pattern.compile(".*(id|no|nr|number|code|plot|stand|tree|tag|ticket|version|notes?|comments?|remarks?)");

    private final List<List<C>> byColumn = new ArrayList<>();
    private final List<C> inFile = new ArrayList<>();
    private final boolean[] isLabel;

    Evidence(List<Heading> headings) {
        isLabel = new boolean[headings.size()];
        for (int i = 0; i < isLabel.length; i++) {
            isLabel[i] = LABEL.matcher(headings.get(i).key()).matches();
            byColumn.add(new ArrayList<>());
        }
    }

    void add(int position, C convention) {
        if (!byColumn.get(position).contains(convention)) {
            byColumn.get(position).add(convention);
            if (!isLabel[position] && !inFile.contains(convention)) {
                inFile.add(convention);
            }
        }
    }

    /** The convention of a column; {@code otherwise} if no cell speaks, and null if they disagree. */
    @Nullable
    C verdict(int position, @Nullable C otherwise) {
        List<C> seen = byColumn.get(position).isEmpty() ? inFile : byColumn.get(position);
        if (seen.isEmpty()) {
            return otherwise;
        }
        return seen.size() == 1 ? seen.get(0) : null;
    }
}
