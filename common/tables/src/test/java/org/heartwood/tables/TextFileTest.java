package org.heartwood.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.explain.Assumption;
import org.heartwood.input.Fault;
import org.heartwood.quantities.Length;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest extends TableFiles {
    private static final String CLEAN = "plot,dbh,species\n007,12.5,Épicéa\n2,1300,\n";
    private static final List<String> TREES = List.of("007 12.5 Épicéa", "2 1300.0 null");

    private static String tree(Row row) {
        return row.text(PLOT) + " " + row.number(DBH) + " " + row.text(SPECIES);
    }

    static Stream<String> waysOfSaving() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN + "---,---\n",
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("1300,", "1300"),
                "sep=;\nplot;dbh;species\n007;12,5;Épicéa\n2;1.300;NA\n",
                "plot,dbh,species\n007,\"12,5\",Épicéa\n2,1 300,N/A\n",
                " Plot_ID , DIAMETER (cm) ,Species\n 007 ,\u00A012.5, \"Épicéa\" \n2, \"1,300\" ,\n",
                "Cruise of \"North\" block, 2026\nPlot,7\n\n" + CLEAN,
                "\"North\" block\n" + CLEAN,
                "plot,dbh,species\n,,\n007,12.5,Épicéa\n\nplot,dbh,species\n2,1300,\n\n",
                "plot,dbh,species\n,cm,\n=\"007\",12.5,Épicéa\n2,1.3e3,\n",
                "species,notes,dbh,plot\nÉpicéa,\"forked,\nleaning\",12.5,007\n,5\" scar,1300,2\n");
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void givesTheCleanFilesResult(String text) {
        assertThat(read(save(text), TextFileTest::tree)).isEqualTo(TREES);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void tellsTheEncoding(String charset, boolean marked) {
        Path file = save(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)));
        assertThat(read(file, TextFileTest::tree)).isEqualTo(TREES);
    }

    @Test
    void saysSoWhenItAssumesACodePageOnAccountOfTheLastRow() {
        String text = "plot,dbh,species\n" + "1,2,oak\n".repeat(20_000) + "1,2,Épicéa\n";
        Path file = save(text.getBytes(Charset.forName("windows-1252")));

        assertThat(read(file, row -> row.text(SPECIES))).endsWith("Épicéa");
        try (Table table = Table.open(file, TableOptions.DETECT, COLUMNS)) {
            assertThat(table.assumptions()).map(Assumption::value).containsExactly("windows-1252");
        }
    }

    @Test
    void asksForACodePageThatIsNotWestern() {
        Path file = save("plot,dbh,species\n1,2,Сосна\n".getBytes(Charset.forName("windows-1251")));

        assertThat(refusal(() -> diameters(file))).hasMessageContainingAll("encoding", "line 2");
        assertThat(read(file, new TableOptions("windows-1251", null, null, null, null), row -> row.text(SPECIES)))
                .containsExactly("Сосна");
    }

    @Test
    void refusesTwoEncodingsInOneFile() {
        Path file = save(
                "plot,dbh,species\n1,2,Ch\u00EAne\n1,2,Ch\u00C3\u00AAne\n".getBytes(Charset.forName("ISO-8859-1")));
        assertThat(refusal(() -> diameters(file))).hasMessageContaining("line 2 is not UTF-8");
    }

    @Test
    void numbersRowsAsASpreadsheetDoes() {
        Path file = save("Title\n\nplot,dbh,species\n1,2,\"two\nlines\"\n\n3,4,\n");
        assertThat(read(file, Row::rowNumber)).containsExactly(4L, 6L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DBH (in)", "dbh [inches]", "dbh_in", "DBH in.", "dbhIn", "Diameter (\")"})
    void showsTheUnitInAHeading(String heading) {
        try (Table table = Table.open(save("plot," + heading + "\n1,2\n"), TableOptions.DETECT, COLUMNS)) {
            assertThat(table.unit(DBH, Length.Unit.class)).contains(Length.Unit.INCH);
            assertThat(table.unit(PLOT)).isEmpty();
        }
    }

    @Test
    void refusesAUnitOfAnotherKind() {
        try (Table table = Table.open(save("plot,dbh (kg)\n1,2\n"), TableOptions.DETECT, COLUMNS)) {
            assertThat(refusal(() -> table.unit(DBH, Length.Unit.class))).hasMessageContaining("\"kg\" is not a unit");
        }
    }

    @Test
    void aHeadingThatIsOneColumnsNameIsNotAnothersWithAUnit() {
        Column weight = Column.optional("weight");
        Column weightIn = Column.optional("weight in");
        try (Table table = Table.open(save("Weight In,x\n1,2\n"), TableOptions.DETECT, List.of(weight, weightIn))) {
            assertThat(table.has(weight)).isFalse();
            assertThat(table.has(weightIn)).isTrue();
        }
    }

    @Test
    void listsEveryBadCellUnderTheFilesOwnHeading() {
        Path file = save("plot,DBH cm\n1,big\n2,3\n3,NA\n4,#REF!\n");
        assertThat(refusal(() -> read(file, row -> row.requireNumber(DBH))).faults())
                .extracting(Fault::row, Fault::column)
                .containsExactly(tuple(2L, "DBH cm"), tuple(4L, "DBH cm"), tuple(5L, "DBH cm"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                                          | The file is empty",
                "plot,girth/1,2                              | column dbh: the header has no such column",
                "plot,dbh (cm),dbh (in)/1,2,3                | columns 2 (\"dbh (cm)\") and 3",
                "plot,dbh/1,2/1,12,5                         | row 3: has 3 cells",
                "plot,dbh,species/1,2,/1,12,5,               | row 3: has 4 cells",
                "plot,dbh,species/1,12,5,/1,2,/1,3,          | row 2: has 4 cells",
                "plot,dbh/1,2/Total,2                        | row 3: is a row of totals",
                "plot,dbh,species/1,2,\"oak/1,3,ash          | row 2: cell 3 opens a quote",
                "plot,dbh,species/1,2,\"/1,3,\"/1,4,oak      | row 2: cell 3 opens a quote",
                "%PDF-1.7                                    | PDF",
                "<html><table>                               | web page"
            })
    void namesWhatIsWrong(String lines, String message) {
        assertThat(refusal(() -> diameters(save(lines.replace('/', '\n'))))).hasMessageContaining(message);
    }

    @Test
    void refusesAnEndlessRow() {
        assertThat(refusal(() -> diameters(save("plot,dbh\n1," + "9".repeat(300_000)))))
                .hasMessageContaining("over the limit");
    }

    @Test
    void aRepeatedHeadingMattersOnlyIfItIsRead() {
        assertThat(diameters(save("plot,note,dbh,note\n1,a,2,b\n"))).containsExactly(2.0);
    }
}
