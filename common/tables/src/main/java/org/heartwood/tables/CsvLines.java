package org.heartwood.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. */
final class CsvLines implements Source.Lines {
    static final int MAX_ROW_CHARACTERS = 1 << 18;

    /**
     * Put after the text, which can hold no NUL of its own. FastCSV lets a quote that is never closed take the rest of
     * the file in silence, and such a cell will end with this.
     */
    private static final String END = "\n\0";

    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final char delimiter;
    private long row;

    /** Spaces around quotes need FastCSV's slower parser, so it is used only where the file is {@code padded}. */
    CsvLines(Reader text, char delimiter, boolean padded) {
        this.delimiter = delimiter;
        reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(MAX_ROW_CHARACTERS)
                .build(
                        CsvRecordHandler.of(limits ->
                                limits.maxFieldSize(MAX_ROW_CHARACTERS).maxRecordSize(MAX_ROW_CHARACTERS)),
                        new Terminated(text));
        records = reader.iterator();
    }

    @Override
    public @Nullable Line next() {
        try {
            while (records.hasNext()) {
                Line line = line(records.next());
                if (line.width() > 0) {
                    return line;
                }
            }
            return null;
        } catch (CsvParseException e) {
            throw Refusal.invalid(Fault.inCell(
                    row + 1,
                    null,
                    "has a quote mark out of place, or is over the limit of " + MAX_ROW_CHARACTERS + " characters or "
                            + Line.MAX_COLUMNS + " columns"));
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private Line line(CsvRecord record) {
        row++;
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            String cell = record.getField(i);
            if (cell.indexOf('\n') >= 0 && swallowsRows(cell, cells.length)) {
                throw Refusal.invalid(Fault.inCell(
                        row,
                        null,
                        "cell " + (i + 1) + " opens a quote mark that is not closed, and so takes in the rows below;"
                                + " close it or remove it"));
            }
            cells[i] = Spelling.trim(cell);
        }
        return new Line(row, cells);
    }

    /** A pair of stray quotes, such as ditto marks, makes one cell that holds a whole row's worth of delimiters. */
    private boolean swallowsRows(String cell, int cellsInRow) {
        return cell.endsWith(END)
                || (cellsInRow > 2 && cell.chars().filter(c -> c == delimiter).count() >= cellsInRow - 1);
    }

    /** The text without its byte-order mark, and with {@link #END} after it. */
    private static final class Terminated extends Reader {
        private final Reader text;
        private boolean started;
        private int sent;

        Terminated(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (!started) {
                started = true;
                if (text.read(buffer, offset, 1) == 1 && buffer[offset] != 0xFEFF) {
                    return 1;
                }
            }
            int count = text.read(buffer, offset, length);
            if (count >= 0 || sent == END.length()) {
                return count;
            }
            buffer[offset] = END.charAt(sent++);
            return 1;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
