package org.heartwood.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class SheetTest extends TableFiles {
    private static final List<String> RISKY = List.of("=1+1", "+A1", "-2+3", "@SUM(A1)", "a;=1+1", "<b>&\"x\"");

    private record Tree(String plot, double dbh, LocalDate date) {}

    @Test
    void csvTextNeverStartsAFormulaAndNumbersStayNumbers() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet.of(RISKY).column("=name", text -> text).column("n", text -> -1.5).writeCsv(out);

        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "\uFEFF'=name,n",
                        "'=1+1,-1.5",
                        "'+A1,-1.5",
                        "'-2+3,-1.5",
                        "'@SUM(A1),-1.5",
                        "\"a;=1+1\",-1.5",
                        "\"<b>&\"\"x\"\"\",-1.5");
    }

    @Test
    void xlsxTextIsStoredAsText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet.of(RISKY).column("name", text -> text).writeXlsx(out);

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            var cells = workbook.getFirstSheet().read().stream()
                    .skip(1)
                    .map(row -> row.getCell(0))
                    .toList();
            assertThat(cells).allMatch(cell -> cell.getType() == CellType.STRING);
            assertThat(cells).map(cell -> cell.getText()).isEqualTo(RISKY);
        }
    }

    @Test
    void whatIsWrittenReadsBackTheSame() throws IOException {
        Random random = new Random(4);
        List<Tree> trees = IntStream.range(0, 2_500)
                .mapToObj(i -> new Tree(
                        i < RISKY.size() ? RISKY.get(i) : "0" + i + " é, ü",
                        (random.nextInt(2_000_000) - 1_000_000) / 1_000.0,
                        LocalDate.ofEpochDay(random.nextInt(30_000))))
                .toList();
        Sheet<Tree> sheet = Sheet.of(trees)
                .column("plot", Tree::plot)
                .column("dbh", Tree::dbh)
                .column("date", Tree::date);
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        sheet.writeCsv(csv);
        sheet.writeXlsx(xlsx);

        for (ByteArrayOutputStream file : List.of(csv, xlsx)) {
            assertThat(read(
                            save(file.toByteArray()),
                            row -> new Tree(row.requireText(PLOT), row.requireNumber(DBH), row.requireDate(DATE))))
                    .isEqualTo(trees);
        }
    }

    @Test
    void refusesToWriteNaN() {
        Sheet<Double> sheet = Sheet.of(List.of(Double.NaN)).column("x", x -> x);
        assertThat(refusal(() -> sheet.writeCsv(new ByteArrayOutputStream()))).hasMessageContaining("finite");
    }
}
