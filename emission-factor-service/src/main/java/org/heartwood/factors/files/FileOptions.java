package org.heartwood.factors.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file.
 *
 * @param ignore headings to pass over; any other that is not known is refused, since it may be a misspelt pool
 */
public record FileOptions(
        @Inline TableOptions table, @Nullable List<String> ignore) {
    public static final FileOptions DETECT = new FileOptions(TableOptions.DETECT, null);

    /** Remarks, and the row numbers that R and pandas write. */
    private static final Set<String> HARMLESS =
            Set.of("", "unnamed0", "note", "notes", "comment", "comments", "remarks", "source");

    Table open(Path file, List<Column> columns, Explanation why) {
        Table opened = Table.open(file, table, columns);
        List<Fault> faults = unknown(opened, columns, why);
        if (!faults.isEmpty()) {
            opened.close();
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
        return opened;
    }

    private List<Fault> unknown(Table opened, List<Column> columns, Explanation why) {
        Set<String> known = columns.stream()
                .flatMap(column -> opened.heading(column).stream())
                .collect(Collectors.toSet());
        Set<String> ignored =
                ignore == null ? Set.of() : ignore.stream().map(Spelling::key).collect(Collectors.toSet());
        List<Fault> faults = new ArrayList<>();
        for (String heading : opened.headings()) {
            String key = Spelling.key(heading);
            if (known.contains(heading)) {
                continue;
            }
            if (HARMLESS.contains(key) || ignored.contains(key)) {
                why.assume("column " + Fault.quote(heading), "not read", "it plays no part in the calculation");
            } else if (faults.size() < Refusal.MAX_FAULTS) {
                faults.add(Fault.inCell(
                                opened.headerRow(),
                                heading,
                                "is not a known column, or repeats one; rename it, or name it in the ignore parameter")
                        .accepting(columns.stream().map(Column::name).toList()));
            }
        }
        return faults;
    }
}
