package org.heartwood.gateway.batch.catalogue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.heartwood.explain.Assumption;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;

/** A table with a row for each material or fossil emission. A product's rows may stand anywhere in it. */
final class BillOfMaterials {
    private static final int LONGEST_ROW = 2_000;

    private BillOfMaterials() {}

    private record Bound(Field field, Field.Reader reader) {}

    /** A row whose product is not known refuses the whole file, since any product might be the one that lacks it. */
    static List<Assumption> read(Path file, TableOptions options, List<String> ignored, Consumer<Entry> entries) {
        try (Table table = Table.open(file, options, Fields.COLUMNS)) {
            refuseUnknownColumns(table, ignored);
            List<Bound> fields = Fields.ALL.stream()
                    .filter(field -> table.has(field.column()))
                    .map(field -> new Bound(field, field.binding().to(table)))
                    .toList();
            table.readAll(row -> entries.accept(entry(row, fields)));
            return table.assumptions();
        }
    }

    /** A misspelt heading would otherwise leave its default in force, unnoticed. */
    private static void refuseUnknownColumns(Table table, List<String> ignored) {
        Set<String> known = Fields.COLUMNS.stream()
                .flatMap(column -> table.heading(column).stream())
                .collect(Collectors.toSet());
        Set<String> waived = ignored.stream().map(Spelling::key).collect(Collectors.toSet());
        List<Fault> faults = table.headings().stream()
                .filter(heading ->
                        !heading.isBlank() && !known.contains(heading) && !waived.contains(Spelling.key(heading)))
                .map(heading -> Fault.inCell(
                                table.headerRow(),
                                heading,
                                "is not a known column; rename it, or list it in ignoreColumn")
                        .accepting(Fields.COLUMNS.stream().map(Column::name).toList()))
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
    }

    private static Entry entry(Row row, List<Bound> fields) {
        String product = row.requireText(Fields.PRODUCT_ID);
        new Checks().text(Fields.PRODUCT_ID.name(), product, 200).verify();
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        List<Fault> faults = new ArrayList<>();
        for (Bound bound : fields) {
            try {
                JsonNode value = bound.reader().read(row);
                if (value != null) {
                    put(request, bound.field(), value, row);
                }
            } catch (Refusal refusal) {
                faults.addAll(refusal.faults());
            }
        }
        String json = Json.text(request);
        if (json.length() > LONGEST_ROW) {
            faults.add(Fault.inCell(row.rowNumber(), null, "holds more than " + LONGEST_ROW + " characters"));
        }
        return new Entry(row.rowNumber(), product, faults.isEmpty() ? json : null, faults);
    }

    private static void put(ObjectNode request, Field field, JsonNode value, Row row) {
        String scope = switch (field.scope()) {
            case PRODUCT -> "";
            case MATERIAL -> "/materials/0";
            case FOSSIL -> "/fossil/0";
        };
        JsonPointer pointer = JsonPointer.compile(scope + field.pointer());
        if (field.pointer().startsWith("/endOfLife/")
                && request.at(scope + "/endOfLife").has(pointer.last().getMatchingProperty())) {
            throw row.refusal(field.column(), "repeats what the endOfLife column says; give one or the other");
        }
        request.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), value);
    }
}
