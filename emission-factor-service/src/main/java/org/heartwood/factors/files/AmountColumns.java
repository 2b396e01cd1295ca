package org.heartwood.factors.files;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.heartwood.factors.formula.Shape;
import org.heartwood.factors.stated.Spread;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.jspecify.annotations.Nullable;

/** The column of an amount, and those beside it that give its uncertainty, such as "litter se". */
record AmountColumns(Column value, Column percent, Column standardError, Column low, Column high, Column shape) {
    /** Of every percentage and interval in its row. */
    static final Column CONFIDENCE = Column.optional("confidence percent", "confidence");

    static AmountColumns of(Column value) {
        return new AmountColumns(
                value,
                beside(value, "uncertainty percent", "uncertainty pct", "percent"),
                beside(value, "standard error", "se"),
                beside(value, "low", "lower"),
                beside(value, "high", "upper"),
                beside(value, "distribution", "pdf"));
    }

    List<Column> all() {
        return List.of(value, percent, standardError, low, high, shape);
    }

    /** The unit in the amount's heading, if there is one. Its error and interval must not name another. */
    Optional<String> unit(Table table) {
        Optional<String> unit = table.unit(value);
        for (Column column : List.of(standardError, low, high)) {
            Optional<String> own = table.unit(column).map(Spelling::key);
            if (own.isPresent() && !own.equals(unit.map(Spelling::key))) {
                throw headingFault(
                        table, column, "must be in the same unit as " + value.name() + ", written the same way");
            }
        }
        return unit;
    }

    /** Null where the row leaves the amount empty. */
    <T> @Nullable T read(Row row, BiFunction<Double, Spread, T> amount) {
        Double number = row.number(value);
        Double percentage = row.number(percent);
        Double error = row.number(standardError);
        Double from = row.number(low);
        Double to = row.number(high);
        if (number == null) {
            if (Stream.of(percentage, error, from, to).anyMatch(Objects::nonNull)) {
                throw row.refusal(value, "is empty, but its uncertainty is given");
            }
            return null;
        }
        if ((from == null) != (to == null)) {
            throw row.refusal(from == null ? low : high, "is empty, but an interval needs both its ends");
        }
        Double confidence = percentage != null || from != null ? row.number(CONFIDENCE) : null;
        if (confidence != null && (confidence < 50 || confidence > 99.99)) {
            throw row.refusal(CONFIDENCE, "must be a percentage from 50 to 99.99");
        }
        Shape distribution = row.choice(shape, Shape.class);
        try {
            Spread.Interval interval = from == null || to == null ? null : new Spread.Interval(from, to);
            return amount.apply(number, new Spread(percentage, error, interval, confidence, distribution, null, null));
        } catch (Refusal refusal) {
            throw row.refusal(
                    value,
                    refusal.getMessage() == null ? "" : refusal.getMessage().replaceFirst("^/", ""));
        }
    }

    static Refusal headingFault(Table table, Column column, String detail) {
        return Refusal.invalid(
                Fault.inCell(table.headerRow(), table.heading(column).orElse(column.name()), detail));
    }

    private static Column beside(Column value, String... endings) {
        List<String> names = value.names().stream()
                .flatMap(name -> Arrays.stream(endings).map(ending -> name + " " + ending))
                .toList();
        return Column.optional(names.get(0), names.stream().skip(1).toArray(String[]::new));
    }
}
