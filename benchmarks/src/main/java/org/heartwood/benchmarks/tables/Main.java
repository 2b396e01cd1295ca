package org.heartwood.benchmarks.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.heartwood.tables.Column;
import org.heartwood.tables.Sheet;
import org.heartwood.tables.Table;
import org.heartwood.tables.TableOptions;

/** Reads every cell of a million-row file, saved in three ways. */
public final class Main {
    private static final int ROWS = 1_000_000;
    private static final int RUNS = 3;
    private static final Column PLOT = Column.required("plot");
    private static final Column SPECIES = Column.required("species");
    private static final Column DBH = Column.required("dbh");
    private static final Column WEIGHT = Column.required("weight");
    private static final Column DATE = Column.required("date");
    private static final Column LIVE = Column.required("live");

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Sheet<Integer> sheet = Sheet.<Integer>of(() -> IntStream.range(0, ROWS).iterator())
                .column("plot", i -> "P" + i / 30)
                .column("species", i -> "Pinus taeda")
                .column("dbh", Main::dbh)
                .column("weight", Main::weight)
                .column("date", Main::date)
                .column("live", i -> i % 9 > 0);
        Path file = Files.createTempFile("heartwood-benchmark-", "");
        try {
            System.out.printf("%-56s %8s%n", "file", "median s");
            try (OutputStream out = Files.newOutputStream(file)) {
                sheet.writeCsv(out);
            }
            time("CSV", file);
            writeEuropean(file);
            time("CSV with semicolons, ambiguous numbers and dates", file);
            try (OutputStream out = Files.newOutputStream(file)) {
                sheet.writeXlsx(out);
            }
            time("XLSX", file);
        } finally {
            Files.delete(file);
        }
    }

    private static double dbh(int row) {
        return (50 + row % 850) / 10.0;
    }

    private static double weight(int row) {
        return (row * 7_919L % 999_983) / 1_000.0;
    }

    private static LocalDate date(int row) {
        return LocalDate.of(2024, 1, 1).plusDays(row % 1_000);
    }

    private static void writeEuropean(Path file) throws IOException {
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/uuuu");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("plot;species;dbh;weight;date;live\n");
            for (int i = 0; i < ROWS; i++) {
                String numbers = (dbh(i) + ";" + weight(i)).replace('.', ',');
                out.write("P" + i / 30 + ";Pinus taeda;" + numbers + ";" + dayFirst.format(date(i)) + ";yes\n");
            }
        }
    }

    private static void time(String name, Path file) {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            LongAdder right = new LongAdder();
            try (Table table = Table.open(file, TableOptions.DETECT, List.of(PLOT, SPECIES, DBH, WEIGHT, DATE, LIVE))) {
                table.readAll(row -> {
                    int i = (int) row.rowNumber() - 2;
                    boolean present = row.text(PLOT) != null && row.text(SPECIES) != null && row.flag(LIVE) != null;
                    boolean equal = row.requireNumber(DBH) == dbh(i)
                            && row.requireNumber(WEIGHT) == weight(i)
                            && row.requireDate(DATE).equals(date(i));
                    right.add(present && equal ? 1 : 0);
                });
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (right.sum() != ROWS) {
                throw new IllegalStateException(name + ": only " + right + " rows were read rightly");
            }
        }
        Arrays.sort(seconds);
        System.out.printf("%-56s %8.2f%n", name, seconds[RUNS / 2]);
    }
}
