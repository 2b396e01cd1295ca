package org.heartwood.factors.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.activity.Activity;
import org.heartwood.factors.activity.EmissionsRequest;
import org.heartwood.factors.stated.Extent;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Area;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * A table of areas cleared.
 *
 * @param rowNumbers where each of the {@code rows} is in the file
 */
public record ActivityFile(List<Activity> rows, List<Long> rowNumbers, List<Assumption> assumptions) {
    private static final Column YEAR = Column.required("year", "first year");
    private static final Column LAST_YEAR = Column.optional("last year");
    private static final Column STRATUM = Column.required("stratum");
    private static final Column DEGRADED_BY = Column.optional("degraded by");
    private static final Column DRIVER = Column.required("driver");
    private static final AmountColumns AREA = AmountColumns.of(Column.required("area"));
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(YEAR, LAST_YEAR, STRATUM, DEGRADED_BY, DRIVER, AmountColumns.CONFIDENCE),
                    AREA.all().stream())
            .toList();
    private static final Pattern IN_A_ROW = Pattern.compile("/activity/(\\d+)/(.*)");

    /** The {@code unit} is for a file whose heading gives none. */
    public static ActivityFile read(Path file, FileOptions options, Area.@Nullable Unit unit) {
        Explanation why = new Explanation();
        List<Activity> rows = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        try (Table table = options.open(file, COLUMNS, why)) {
            Area.Unit known = areaUnit(table, unit);
            table.readAll(row -> {
                if (rows.size() == EmissionsRequest.MOST_ROWS) {
                    throw new Refusal(Refusal.Reason.TOO_LARGE, "A file may hold " + rows.size() + " rows");
                }
                rows.add(activity(row, known));
                numbers.add(row.rowNumber());
            });
            why.include(List.of(), table.assumptions());
        }
        if (rows.isEmpty()) {
            throw Refusal.invalid(Fault.of("The file has a header, but no rows"));
        }
        return new ActivityFile(rows, numbers, why.assumptions());
    }

    /** The same refusal, with each fault moved from its place in a JSON request to its row or query parameter. */
    public Refusal locate(Refusal refusal) {
        return new Refusal(
                refusal.reason(), refusal.faults().stream().map(this::locate).toList());
    }

    private Fault locate(Fault fault) {
        String pointer = fault.pointer() == null ? "/activity" : fault.pointer();
        Matcher place = IN_A_ROW.matcher(pointer);
        if (place.matches()) {
            return Fault.inCell(rowNumbers.get(Integer.parseInt(place.group(1))), place.group(2), fault.detail());
        }
        return switch (pointer) {
            case "/activity" -> Fault.of(fault.detail());
            case "/monteCarlo" -> Fault.inParameter("samples", fault.detail());
            default -> Fault.inParameter(pointer.substring(1), fault.detail());
        };
    }

    private static Area.Unit areaUnit(Table table, Area.@Nullable Unit stated) {
        Area.Unit written = AREA.unit(table)
                .flatMap(present -> table.unit(AREA.value(), Area.Unit.class))
                .orElse(stated);
        if (written == null) {
            throw AmountColumns.headingFault(
                    table, AREA.value(), "has no unit; write it as \"area (ha)\", or give the areaUnit parameter");
        }
        if (stated != null && stated != written) {
            throw AmountColumns.headingFault(table, AREA.value(), "is not in the unit of the areaUnit parameter");
        }
        return written;
    }

    private static Activity activity(Row row, Area.Unit unit) {
        Extent area = AREA.read(row, (value, spread) -> new Extent(value, unit, spread));
        if (area == null) {
            throw row.refusal(AREA.value(), "needs a value");
        }
        return new Activity(
                row.requireInteger(YEAR),
                row.integer(LAST_YEAR),
                row.requireText(STRATUM),
                row.text(DEGRADED_BY),
                row.requireText(DRIVER),
                area);
    }
}
