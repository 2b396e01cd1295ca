package org.heartwood.hwp.tickets.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.hwp.tickets.ScaleTicket.Deduction;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Mass;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.heartwood.timber.TimberQuantity;
import org.heartwood.timber.TimberQuantity.Unit;
import org.jspecify.annotations.Nullable;

/** The columns of a ticket table that say how much wood there was, and their units. */
final class Amounts {
    private static final Column QUANTITY =
            Column.optional("quantity", "qty", "net", "net weight", "net volume", "volume");
    private static final Column UNIT = Column.optional("unit", "units", "uom", "quantity unit");
    private static final Column GROSS = Column.optional("gross", "gross weight");
    private static final Column TARE = Column.optional("tare", "tare weight");
    private static final Column DEDUCTION =
            Column.optional("deduction", "deductions", "deduction weight", "sample deduction", "cull");
    private static final Column PERCENT =
            Column.optional("deduction percent", "percent deduction", "deduction pct", "cull percent");

    static final List<Column> COLUMNS = List.of(QUANTITY, UNIT, GROSS, TARE, DEDUCTION, PERCENT);

    /** A printed net weight is rounded, often to a hundredth of a ton. */
    private static final double NET_TOLERANCE_TONNES = 0.05;

    private final Table table;
    private final @Nullable Unit stated;

    Amounts(Table table, @Nullable Unit stated) {
        this.table = table;
        this.stated = stated;
    }

    record Amount(
            @Nullable TimberQuantity quantity,
            @Nullable Mass gross,
            @Nullable Mass tare,
            @Nullable List<Deduction> deductions) {}

    Amount of(Row row) {
        Double value = row.number(QUANTITY);
        TimberQuantity quantity = value == null ? null : new TimberQuantity(value, unit(row, QUANTITY), null);
        Mass gross = weight(row, GROSS);
        Mass tare = weight(row, TARE);
        if (quantity != null && gross != null && tare != null) {
            checkNet(row, quantity, gross.minus(tare));
            quantity = null;
        }
        return new Amount(quantity, gross, tare, deductions(row));
    }

    private void checkNet(Row row, TimberQuantity printed, Mass net) {
        double printedTonnes = Mass.of(printed.value(), weightUnit(row, QUANTITY, printed.unit()))
                .tonnes();
        if (Math.abs(printedTonnes - net.tonnes()) > NET_TOLERANCE_TONNES) {
            throw row.refusal(QUANTITY, "is not gross minus tare; leave out one or the other");
        }
    }

    private @Nullable List<Deduction> deductions(Row row) {
        List<Deduction> deductions = new ArrayList<>();
        Double weight = row.number(DEDUCTION);
        if (weight != null && weight != 0) {
            deductions.add(new Deduction(weight(row, DEDUCTION), null, null));
        }
        Double percent = row.number(PERCENT);
        if (percent != null && percent != 0) {
            deductions.add(new Deduction(null, percent, null));
        }
        return deductions.isEmpty() ? null : deductions;
    }

    private @Nullable Mass weight(Row row, Column column) {
        Double value = row.number(column);
        return value == null ? null : Mass.of(value, weightUnit(row, column, unit(row, column)));
    }

    private static Mass.Unit weightUnit(Row row, Column column, Unit unit) {
        return Labels.find(Mass.Unit.class, unit.label())
                .orElseThrow(() -> row.refusal(
                        column,
                        "is in " + unit.label() + ", but a gross, a tare, the net beside them and a deduction are"
                                + " weights"));
    }

    /** From the column's heading, or else the row's unit cell, or else the query. */
    private Unit unit(Row row, Column column) {
        Optional<Unit> inHeading = table.unit(column).map(written -> resolve(row, column, written));
        Optional<Unit> inRow = Optional.ofNullable(row.text(UNIT)).map(written -> resolve(row, UNIT, written));
        // The unit cell is the quantity's where the row has one, and otherwise the weights'.
        boolean ownsUnitCell = column.equals(row.isEmpty(QUANTITY) ? GROSS : QUANTITY);
        if (ownsUnitCell && inHeading.isPresent() && inRow.isPresent() && !inHeading.equals(inRow)) {
            throw row.refusal(
                    column,
                    "is headed " + inHeading.get().label() + ", but the row says "
                            + inRow.get().label());
        }
        return inHeading
                .or(() -> inRow)
                .or(() -> Optional.ofNullable(stated))
                .orElseThrow(() -> unitFault(
                        row, column, "has no unit; put one in its heading, in a unit column, or in the query as unit"));
    }

    private Unit resolve(Row row, Column column, String written) {
        Optional<Unit> exact = Spelling.find(Unit.class, written);
        if (exact.isPresent()) {
            return exact.get();
        }
        List<Unit> meanings = switch (Spelling.key(written)) {
            case "ton", "tons" -> List.of(Unit.SHORT_TON, Unit.TONNE);
            case "mbf" -> List.of(Unit.MBF_SCRIBNER, Unit.MBF_DOYLE);
            default -> throw unitFault(row, column, Fault.quote(written) + " is not a known unit");
        };
        if (stated == null || !meanings.contains(stated)) {
            throw row.refusal(
                    column,
                    Fault.quote(written) + " may be " + meanings.get(0).label() + " or "
                            + meanings.get(1).label() + "; say which in the query as unit");
        }
        return stated;
    }

    private static Refusal unitFault(Row row, Column column, String detail) {
        return Refusal.invalid(row.fault(column, detail).accepting(Labels.all(Unit.class)));
    }
}
