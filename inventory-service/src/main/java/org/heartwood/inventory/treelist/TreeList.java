package org.heartwood.inventory.treelist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.explain.Assumption;
import org.heartwood.input.Fault;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.jspecify.annotations.Nullable;

/** An open cruise file, with the role and unit of each column that was recognised. */
public final class TreeList implements AutoCloseable {
    private static final int PREVIEW_ROWS = 5;

    private final Table table;
    private final TreeListOptions options;
    private final KnownLayout layout;
    private final Map<Role, Column> columns = new EnumMap<>(Role.class);
    private final Map<Role, ColumnUnit> units = new EnumMap<>(Role.class);

    private TreeList(Table table, TreeListOptions options, Map<Role, Column> sought) {
        this.table = table;
        this.options = options;
        layout = KnownLayout.of(table.headings());
        // A heading that is mapped to one role, or ignored, must not be found for another by its usual name.
        Set<String> spokenFor = Stream.concat(
                        Stream.of(Role.values())
                                .flatMap(role ->
                                        Stream.ofNullable(options.mapping().headingOf(role))),
                        Objects.requireNonNullElse(options.mapping().ignoreColumn(), List.<String>of()).stream())
                .map(Spelling::key)
                .collect(Collectors.toSet());
        sought.forEach((role, column) -> table.heading(column)
                .filter(heading -> column.isRequired() || !spokenFor.contains(Spelling.key(heading)))
                .ifPresent(heading -> {
                    columns.put(role, column);
                    ColumnUnit.Clues clues =
                            new ColumnUnit.Clues(heading, table.unit(column).orElse(null), layout);
                    ColumnUnit.of(role, clues, options).ifPresent(unit -> units.put(role, unit));
                }));
    }

    public static TreeList open(Path file, TreeListOptions options) {
        Map<Role, Column> sought = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String mapped = options.mapping().headingOf(role);
            sought.put(role, mapped == null ? role.usualColumn() : Column.required(mapped));
        }
        return new TreeList(Table.open(file, options.table(), List.copyOf(sought.values())), options, sought);
    }

    public KnownLayout layout() {
        return layout;
    }

    public List<String> headers() {
        return table.headings();
    }

    public long headerRow() {
        return table.headerRow();
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    public List<FoundColumn> columns() {
        return columns.entrySet().stream()
                .map(found -> describe(found.getKey(), found.getValue()))
                .toList();
    }

    public List<String> unusedHeaders() {
        Set<String> used = columns().stream().map(FoundColumn::header).collect(Collectors.toSet());
        return headers().stream()
                .filter(header -> !header.isEmpty() && !used.contains(header))
                .toList();
    }

    /** What has to be stated before this column can be read, if anything. */
    public Optional<Fault> missingUnit(Role role) {
        return Optional.ofNullable(units.get(role)).map(ColumnUnit::missing);
    }

    /** A length written in the diameter column's unit, in cm. */
    public double diameterInCentimetres(double written) {
        return written * scale(Role.DIAMETER);
    }

    /** The first rows, as written. */
    public List<List<String>> preview() {
        List<List<String>> rows = new ArrayList<>();
        for (Iterator<Row> all = table.iterator(); rows.size() < PREVIEW_ROWS && all.hasNext(); ) {
            rows.add(all.next().cells());
        }
        return rows;
    }

    public List<Assumption> assumptions() {
        return table.assumptions();
    }

    /** Hands over every row, and then refuses the file with all the faults that were found. */
    public void readAll(Consumer<TreeRow> reader) {
        TreeRow.Format format =
                new TreeRow.Format(this, new Statuses(this, options), new Exclusions(table, options.exclude()));
        table.readAll(row -> reader.accept(new TreeRow(row, format)));
    }

    @Override
    public void close() {
        table.close();
    }

    @Nullable
    Column column(Role role) {
        return columns.get(role);
    }

    double scale(Role role) {
        return Objects.requireNonNull(units.get(role)).scale();
    }

    private FoundColumn describe(Role role, Column column) {
        String header = table.heading(column).orElseThrow();
        ColumnUnit unit = units.get(role);
        return unit == null
                ? new FoundColumn(role, header, role.parameter(), null, null, null)
                : new FoundColumn(role, header, role.parameter(), unit.label(), unit.source(), unit.parameter());
    }
}
