package org.heartwood.hwp.tickets.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;
import org.jspecify.annotations.Nullable;

/** A CSV or XLSX file with a ticket in each row. */
public final class TicketTable implements TicketSource {
    private static final Column MILL = Column.optional("mill", "mill id", "mill name", "scale site");
    private static final Column TICKET = Column.required("ticket", "ticket number", "ticket no", "ticket id");
    private static final Column REVISION = Column.optional("revision", "rev", "document version", "version");
    private static final Column VOID = Column.optional("void", "voided", "cancelled", "canceled");
    private static final Column STATUS = Column.optional("status");
    private static final Column STAND = Column.optional("stand", "stand id", "tract", "cut block");
    private static final Column DATE = Column.optional("date", "scale date", "scale date time", "ticket date");
    private static final Column PRODUCT = Column.optional("product", "product code");
    private static final Column BARK = Column.optional("includes bark");
    private static final Column MEASURED_BY = Column.optional("measured by");
    private static final Column TRUCK = Column.optional("truck");
    private static final Column LOGGER = Column.optional("logger");
    private static final Column LOAD_SLIP = Column.optional("load slip", "load slip number");

    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(
                            MILL,
                            TICKET,
                            REVISION,
                            VOID,
                            STATUS,
                            STAND,
                            DATE,
                            PRODUCT,
                            BARK,
                            MEASURED_BY,
                            TRUCK,
                            LOGGER,
                            LOAD_SLIP),
                    Amounts.COLUMNS.stream())
            .toList();

    private static final Set<String> VOID_STATUSES = Set.of("void", "voided", "cancelled", "canceled", "discarded");
    private static final Set<String> LIVE_STATUSES =
            Set.of("ok", "live", "active", "valid", "ready", "accepted", "complete", "completed", "invoiced", "paid");

    private final Path file;
    private final FileOptions options;

    public TicketTable(Path file, FileOptions options) {
        this.file = file;
        this.options = options;
    }

    @Override
    public Notes read(Consumer<Candidate> rows) {
        try (Table table = Table.open(file, requireNonNullElse(options.table(), TableOptions.DETECT), COLUMNS)) {
            if (!table.has(MILL) && options.mill() == null) {
                throw Refusal.invalid(Fault.inParameter("mill", "is required, as the file has no mill column"));
            }
            Amounts amounts = new Amounts(table, options.unit());
            for (Row row : table) {
                rows.accept(new Candidate(row.rowNumber(), () -> ticket(row, amounts), row::locate));
            }
            List<String> ignored = new ArrayList<>(table.headings());
            COLUMNS.forEach(column -> table.heading(column).ifPresent(ignored::remove));
            ignored.removeIf(String::isBlank);
            return new Notes(ignored, table.assumptions());
        }
    }

    private ScaleTicket ticket(Row row, Amounts amounts) {
        String mill = row.isEmpty(MILL) && options.mill() != null ? options.mill() : row.requireText(MILL);
        String number = number(row);
        if (isVoid(row)) {
            return ScaleTicket.voiding(mill, number, row.integer(REVISION));
        }
        Amounts.Amount amount = amounts.of(row);
        return new ScaleTicket(
                mill,
                number,
                row.integer(REVISION),
                null,
                textOr(row, STAND, options.stand()),
                row.date(DATE),
                row.text(PRODUCT),
                amount.quantity(),
                amount.gross(),
                amount.tare(),
                amount.deductions(),
                row.flag(BARK),
                row.choice(MEASURED_BY, ScaleTicket.Scaler.class),
                row.text(TRUCK),
                row.text(LOGGER),
                row.text(LOAD_SLIP));
    }

    /** A spreadsheet that takes a ticket's number for an amount respells it, and it would then count as a new load. */
    private static String number(Row row) {
        String number = row.requireText(TICKET);
        if (number.chars().allMatch(Character::isDigit)) {
            return number;
        }
        if (number.matches("\\d([.,]\\d+)?[eE]\\+\\d+|\\d+[.,]0+|[1-9]\\d{0,2}([.,'\u2019]\\d{3})+")) {
            throw row.refusal(
                    TICKET,
                    Fault.quote(number)
                            + " looks formatted as an amount; save the column as text, or send JSON if that is its number");
        }
        return number;
    }

    private static boolean isVoid(Row row) {
        String status = row.text(STATUS);
        String key = status == null ? "ok" : Spelling.key(status);
        if (!VOID_STATUSES.contains(key) && !LIVE_STATUSES.contains(key)) {
            throw Refusal.invalid(
                    row.fault(STATUS, Fault.quote(row.raw(STATUS)) + " does not say whether the load counts")
                            .accepting(Stream.concat(LIVE_STATUSES.stream(), VOID_STATUSES.stream())
                                    .sorted()
                                    .toList()));
        }
        return VOID_STATUSES.contains(key)
                || VOID_STATUSES.contains(Spelling.key(row.raw(VOID)))
                || requireNonNullElse(row.flag(VOID), false);
    }

    private static @Nullable String textOr(Row row, Column column, @Nullable String fallback) {
        return row.isEmpty(column) ? fallback : row.text(column);
    }
}
