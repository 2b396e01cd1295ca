package org.heartwood.tables;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.io.TempDir;

/** Saves small files and reads them back as a tree list would be. */
abstract class TableFiles {
    static final Column PLOT = Column.required("plot", "plot id");
    static final Column DBH = Column.required("dbh", "diameter");
    static final Column SPECIES = Column.optional("species");
    static final Column DATE = Column.optional("date");
    static final List<Column> COLUMNS = List.of(PLOT, DBH, SPECIES, DATE);

    @TempDir
    Path folder;

    Path save(String text) {
        return save(text.getBytes(StandardCharsets.UTF_8));
    }

    Path save(byte[] bytes) {
        try {
            return Files.write(Files.createTempFile(folder, "table", ""), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            content.accept(workbook);
        }
        return save(bytes.toByteArray());
    }

    static <T> List<T> read(Path file, Function<Row, T> reader) {
        return read(file, TableOptions.DETECT, reader);
    }

    static <T> List<T> read(Path file, TableOptions options, Function<Row, T> reader) {
        List<T> values = new ArrayList<>();
        try (Table table = Table.open(file, options, COLUMNS)) {
            table.readAll(row -> values.add(reader.apply(row)));
        }
        return values;
    }

    static List<Double> diameters(Path file) {
        return read(file, row -> row.number(DBH));
    }

    static Refusal refusal(ThrowingCallable reading) {
        return catchThrowableOfType(Refusal.class, reading);
    }
}
