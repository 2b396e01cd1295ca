package org.heartwood.inventory.cruise;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.inventory.treelist.TreeRow;

/** Gathers the findings of one file, in bounded memory. */
final class Findings {
    private static final class Seen {
        long count;
        final List<Finding.Place> rows = new ArrayList<>();
    }

    private final Map<Finding.Kind, Seen> byKind = new EnumMap<>(Finding.Kind.class);

    void add(Finding.Kind kind, TreeRow tree) {
        Seen seen = byKind.computeIfAbsent(kind, key -> new Seen());
        if (seen.count++ < Finding.MOST_ROWS) {
            seen.rows.add(
                    new Finding.Place(tree.rowNumber(), PlotTally.Key.of(tree).plot(), tree.species()));
        }
    }

    List<Finding> all() {
        return byKind.entrySet().stream()
                .map(entry -> entry.getKey().found(entry.getValue().count, entry.getValue().rows))
                .toList();
    }
}
