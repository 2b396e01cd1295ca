package org.heartwood.hwp.tickets.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heartwood.hwp.tickets.Samples.parse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.tables.Sheet;
import org.heartwood.timber.TimberQuantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TicketTableTest {
    private static final String LOAD = "'mill': 'Oak', 'stand': 'north', 'date': '2026-03-02', 'product': 'PP', ";

    @TempDir
    Path folder;

    @Test
    void readsAScaleHousesExport() throws IOException {
        Rows rows = read(new FileOptions("Oak", "north", Unit.SHORT_TON, null), """
                Ticket #,Scale date,Product code,Gross (lb),Tare (lb),Net (tons),Cull %,Status,Rev,Driver
                0071,2026-03-02 14:30,PP,"80,000",30000,25.00,2,Invoiced,,Al
                0070,,,,,,,VOID,2,
                """);

        assertThat(rows.faults()).isEmpty();
        assertThat(rows.tickets())
                .containsExactly(
                        parse("{" + LOAD + "'ticket': '0071', 'gross': {'value': 80000, 'unit': 'lb'},"
                                + " 'tare': {'value': 30000, 'unit': 'lb'}, 'deductions': [{'percent': 2}]}"),
                        ScaleTicket.voiding("Oak", "0070", 2));
        assertThat(rows.notes().ignoredColumns()).containsExactly("Driver");
    }

    @Test
    void readsAWorkbookWithNumbersAndDatesAsCells() throws IOException {
        Path file = folder.resolve("tickets.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            Sheet.of(List.of(123_456_789_012L))
                    .column("ticket", number -> number)
                    .column("date", number -> LocalDate.of(2026, 3, 2))
                    .column("product", number -> "PP")
                    .column("quantity (cords)", number -> 9.5)
                    .writeXlsx(out);
        }

        assertThat(Rows.of(new TicketTable(file, new FileOptions("Oak", "north", null, null)))
                        .tickets())
                .containsExactly(
                        parse("{" + LOAD + "'ticket': '123456789012', 'quantity': {'value': 9.5, 'unit': 'cord'}}"));
    }

    @Test
    void refusesEachDoubtfulRowAndKeepsTheRest() throws IOException {
        Rows rows = read(FileOptions.NONE, """
                mill,ticket,stand,date,product,quantity,unit,gross (t),tare (t),status
                Oak,1,north,2026-03-02,PP,25,tons,,,
                Oak,2,north,2026-03-02,PP,25,,,,
                Oak,1.23E+11,north,2026-03-02,PP,25,t,,,
                Oak,4,north,2026-03-02,PP,24,t,40,15,
                Oak,5,north,2026-03-02,PP,25,t,,,held
                Oak,6,,2026-03-02,PP,25,t,,,
                Oak,7,north,2026-03-02,PP,25,t,,,
                """);

        assertThat(rows.tickets()).extracting(ScaleTicket::ticket).containsExactly("7");
        assertThat(rows.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith("row 2, column unit")
                                .contains("short-ton or t"),
                        fault -> assertThat(fault).startsWith("row 3, column quantity: has no unit"),
                        fault -> assertThat(fault).startsWith("row 4").contains("save the column as text"),
                        fault -> assertThat(fault).startsWith("row 5").contains("not gross minus tare"),
                        fault -> assertThat(fault).startsWith("row 6, column status"),
                        fault -> assertThat(fault).isEqualTo("row 7, column stand: is required"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.001", "1,001", "1'001", "1001.0"})
    void refusesANumberThatWouldCountItsLoadAgain(String respelled) throws IOException {
        Rows rows = read(
                new FileOptions("Oak", "north", Unit.TONNE, null),
                "ticket;date;product;quantity\n" + respelled + ";2026-03-02;PP;25\n");

        assertThat(rows.faults()).singleElement().asString().contains("formatted as an amount");
    }

    private Rows read(FileOptions options, String csv) throws IOException {
        return Rows.of(new TicketTable(Files.writeString(folder.resolve("tickets.csv"), csv), options));
    }
}
