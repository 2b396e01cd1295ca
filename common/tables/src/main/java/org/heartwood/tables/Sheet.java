package org.heartwood.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written as CSV or XLSX, in which text never becomes a formula. Put each unit in its heading.
 *
 * <pre>{@code
 * Sheet.of(result.series()).column("year", Year::year).column("stock (tC)", Year::stock)
 * }</pre>
 *
 * @param <R> the type of a row
 */
public final class Sheet<R> {
    private static final int XLSX_ROWS = 1_048_576;
    private static final int ROWS_PER_FLUSH = 1_000;

    /** Gives a row's cell: text, a number, a date, a flag, an enum constant, or null for an empty one. */
    @FunctionalInterface
    public interface Cell<R> {
        @Nullable
        Object of(R row);
    }

    private final Iterable<R> rows;
    private final List<String> headings = new ArrayList<>();
    private final List<Cell<R>> cells = new ArrayList<>();

    private Sheet(Iterable<R> rows) {
        this.rows = rows;
    }

    /** The rows are walked once for each writing, and need not all be in memory. */
    public static <R> Sheet<R> of(Iterable<R> rows) {
        return new Sheet<>(rows);
    }

    /** Adds a column, and returns this sheet. */
    public Sheet<R> column(String heading, Cell<R> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    /** RFC 4180 in UTF-8, with the byte-order mark that Excel needs to see it as such. Leaves {@code out} open. */
    public void writeCsv(OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        CsvWriter csv = CsvWriter.builder().quoteStrategy(new OtherDelimiters()).build(out);
        csv.writeRecord(headings.stream().map(Formulas::guard).toList());
        for (R row : rows) {
            csv.writeRecord(cells.stream().map(cell -> csvText(cell.of(row))).toList());
        }
        csv.flush();
    }

    /** Leaves {@code out} open. */
    public void writeXlsx(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Heartwood", "1.0");
        Worksheet sheet = workbook.newWorksheet("Table");
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, Math.min(60, Math.max(14, headings.get(column).length() + 2)));
            sheet.inlineString(0, column, headings.get(column));
            sheet.style(0, column).bold().set();
        }
        int number = 0;
        for (R row : rows) {
            if (++number == XLSX_ROWS) {
                throw new Refusal(Refusal.Reason.TOO_LARGE, "The table has more rows than XLSX holds; ask for CSV");
            }
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, number, column, cells.get(column).of(row));
            }
            if (number % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, decimal(number));
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value != null) {
            // Inline, because shared strings would all be held until the end.
            sheet.inlineString(row, column, text(value));
        }
    }

    private static String csvText(@Nullable Object value) {
        if (value instanceof Number number) {
            BigDecimal decimal = decimal(number);
            return Math.abs(decimal.scale()) > 30 ? decimal.toString() : decimal.toPlainString();
        }
        return value == null ? "" : Formulas.guard(text(value));
    }

    private static String text(Object value) {
        return value instanceof Enum<?> constant ? Labels.of(constant) : value.toString();
    }

    private static BigDecimal decimal(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            throw Refusal.invalid(Fault.of("These inputs give no finite result"));
        }
        return new BigDecimal(number.toString()).stripTrailingZeros();
    }

    /** A spreadsheet that splits on semicolons or tabs would otherwise find a new cell, and a formula, in our text. */
    private static final class OtherDelimiters implements QuoteStrategy {
        @Override
        public boolean quoteValue(int lineNo, int fieldIdx, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
