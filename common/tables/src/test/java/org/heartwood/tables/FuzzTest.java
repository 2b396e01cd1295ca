package org.heartwood.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A damaged file is read or refused. The time limit only turns a hang into a failure. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest extends TableFiles {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
    private static final List<String> TEXTS = List.of(
            "Cruise\nplot,dbh (cm),species,date\n1,12.5,\"Pinus, sp.\",2026-03-24\n2,\"1,200.5\",=\"007\",3/24/26\n",
            "sep=;\r\nplot;dbh;species;date\r\n;cm;;\r\n1;1.234;\u00C9pic\u00E9a;03.04.2026\r\n2;12,5;NA;24 Mar 26\r\n",
            "\uFEFFplot\tdbh\tdate\n1\t1 234,5e2\tMarch 24, 2026\n2\t45%\t20260324 10:30\n");
    private static final List<Charset> CHARSETS =
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.ISO_8859_1);
    private static final List<String> SPLINTERS = List.of(
            "\"", ",", ";", "\t", "\n", "\r", "\0", ".", "-", "%", "'", "=", "e999", "0", "99999999999", "\u00FF", "/");
    private static final List<String> XML_VALUES =
            List.of("", "-1", "0", "99", "2147483647", "1e400", "1e-400", "NaN", "A0", "XFD1", "s", "b", "e", "str");

    private final Random random = new Random(20_260_324);
    private int read;
    private int refused;

    @Test
    void damagedText() throws IOException {
        for (int round = 0; round < 4 * ROUNDS; round++) {
            attempt(damage(pick(TEXTS).getBytes(pick(CHARSETS))));
        }
        assertBothOutcomes();
    }

    @Test
    void damagedArchives() throws IOException {
        byte[] whole = Files.readAllBytes(trees());
        for (int round = 0; round < ROUNDS; round++) {
            attempt(damage(whole));
        }
        assertBothOutcomes();
    }

    @Test
    void soundArchivesOfDamagedParts() throws IOException {
        try (ZipFile zip = new ZipFile(trees().toFile())) {
            List<ZipEntry> entries = new ArrayList<>(Collections.list(zip.entries()));
            for (int round = 0; round < ROUNDS; round++) {
                String target =
                        random.nextBoolean() ? "sheet1.xml" : pick(entries).getName();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (ZipOutputStream out = new ZipOutputStream(bytes)) {
                    for (ZipEntry entry : entries) {
                        byte[] part = zip.getInputStream(entry).readAllBytes();
                        out.putNextEntry(new ZipEntry(entry.getName()));
                        out.write(entry.getName().endsWith(target) ? damageXml(part) : part);
                    }
                }
                attempt(bytes.toByteArray());
            }
        }
        assertBothOutcomes();
    }

    private Path trees() throws IOException {
        return workbook(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Trees");
            for (int column = 0; column < COLUMNS.size(); column++) {
                sheet.value(0, column, COLUMNS.get(column).name());
            }
            sheet.value(1, 0, true);
            sheet.value(1, 1, 12.5);
            sheet.inlineString(1, 2, "Pinus taeda");
            sheet.value(1, 3, LocalDate.of(2026, 3, 24));
            sheet.style(1, 3).format("yyyy-mm-dd").set();
        });
    }

    private void attempt(byte[] bytes) throws IOException {
        Path file = save(bytes);
        try {
            for (Double dbh : read(file, row -> {
                row.text(SPECIES);
                row.date(DATE);
                return row.number(DBH);
            })) {
                assertThat(dbh == null || Double.isFinite(dbh)).isTrue();
            }
            read++;
        } catch (Refusal refusal) {
            assertThat(refusal.faults()).isNotEmpty();
            refused++;
        } catch (RuntimeException e) {
            throw new AssertionError("Neither read nor refused: " + new String(bytes, StandardCharsets.ISO_8859_1), e);
        }
        Files.delete(file);
    }

    private void assertBothOutcomes() {
        assertThat(read).isPositive();
        assertThat(refused).isPositive();
    }

    private byte[] damage(byte[] whole) {
        byte[] bytes = whole.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1, 2, 3 -> bytes[at] = (byte) random.nextInt(256);
                default -> {
                    String text = new String(bytes, StandardCharsets.ISO_8859_1);
                    int end = Math.min(bytes.length, at + random.nextInt(4));
                    bytes = (text.substring(0, at) + pick(SPLINTERS) + text.substring(end))
                            .getBytes(StandardCharsets.ISO_8859_1);
                }
            }
        }
        return bytes;
    }

    /** Mostly keeps the XML well formed, so that the damage gets as far as the cells. */
    private byte[] damageXml(byte[] part) {
        if (random.nextInt(5) == 0) {
            return damage(part);
        }
        String[] pieces = new String(part, StandardCharsets.UTF_8).split("(?<=[\">])|(?=[\"<])", -1);
        int at = random.nextInt(pieces.length);
        while (at < pieces.length && !pieces[at].matches("[\\w./-]+")) {
            at++;
        }
        if (at < pieces.length) {
            pieces[at] = pick(XML_VALUES);
        }
        return String.join("", pieces).getBytes(StandardCharsets.UTF_8);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
