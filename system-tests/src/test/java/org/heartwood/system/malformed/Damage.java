package org.heartwood.system.malformed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.heartwood.tables.Sheet;

/** Spoils bytes, tables and XML. */
final class Damage {
    private static final List<String> SPLINTERS =
            List.of("\"", ",", ";", "\t", "\n", "\r", "\0", "{", "]", "<", "&", "\\u", "-", "e999", "\u00FF");
    private static final Pattern XML_VALUE = Pattern.compile("(?<=>)[^<>]+(?=</)|(?<==\")[^\"]*(?=\")");
    private static final Pattern XML_ELEMENT = Pattern.compile("<(\\w+)[^<>]*>[^<>]*</\\1>");

    private final Chance chance;

    Damage(Chance chance) {
        this.chance = chance;
    }

    /** Without regard to what they mean. */
    byte[] bytes(byte[] whole) {
        String text = new String(whole, ISO_8859_1);
        int at = chance.below(text.length() + 1);
        String before = text.substring(0, at);
        String after = text.substring(Math.min(text.length(), at + chance.below(3)));
        String damaged = switch (chance.below(10)) {
            case 0, 1 -> before;
            case 2 -> chance.oneIn(2) ? "" : text + text;
            case 3 -> before + chance.of(List.of("[", "{\"a\":", "<a>")).repeat(20_000) + after;
            case 4 -> new String(text.getBytes(UTF_16), ISO_8859_1);
            case 5, 6 -> before + (char) chance.below(256) + after;
            default -> before + chance.of(SPLINTERS) + after;
        };
        return damaged.getBytes(ISO_8859_1);
    }

    /** Changes one cell, row or column of a table without quotes, and keeps it a table. */
    String table(String csv) {
        List<List<String>> rows = cells(csv);
        List<String> header = rows.get(0);
        int column = chance.below(header.size());
        List<List<String>> body = rows.subList(Math.min(1, rows.size() - 1), rows.size());
        List<String> row = chance.of(body);
        String odd = chance.oneIn(2)
                ? chance.of(Oddities.NUMBERS)
                : Oddities.any(chance).replaceAll("[,\r\n]", ";");
        switch (chance.below(14)) {
            case 0 -> header.set(column, chance.oneIn(2) ? chance.of(header) : header.get(column) + " (" + odd + ")");
            case 1 -> rows.stream().filter(cells -> cells.size() > 1).forEach(cells -> cells.remove(column));
            case 2 -> rows.add(new ArrayList<>(row));
            case 3 -> body.subList(1, body.size()).clear();
            case 4, 5 -> body.forEach(cells -> cells.set(column, odd));
            case 6 -> row.set(column, "");
            case 7 -> row.set(column, chance.of(body).get(column));
            default -> row.set(column, odd);
        }
        return rows.stream().map(cells -> String.join(",", cells) + "\n").collect(Collectors.joining());
    }

    /** Changes a value, or drops or repeats an element. */
    String xml(String xml) {
        boolean value = !chance.oneIn(3);
        List<MatchResult> places =
                (value ? XML_VALUE : XML_ELEMENT).matcher(xml).results().toList();
        if (places.isEmpty()) {
            return xml;
        }
        MatchResult place = chance.of(places);
        String put = value ? Oddities.any(chance) : place.group().repeat(2 * chance.below(2));
        return xml.substring(0, place.start()) + put + xml.substring(place.end());
    }

    /** The table as XLSX; at times with damage inside its sheet. */
    byte[] workbook(String csv) {
        List<List<String>> rows = cells(csv);
        Sheet<List<String>> sheet = Sheet.of(rows.subList(1, rows.size()));
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            sheet.column(rows.get(0).get(i), row -> typed(row.get(column)));
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            sheet.writeXlsx(bytes);
            return chance.oneIn(2) ? bytes.toByteArray() : withDamagedSheet(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] withDamagedSheet(byte[] workbook) throws IOException {
        Path file = Files.write(Files.createTempFile("malformed", ".xlsx"), workbook);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String part = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith("sheet1.xml") ? xml(part) : part).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static Object typed(String cell) {
        return cell.matches("-?\\d{1,20}(\\.\\d+)?(e-?[12]?\\d{1,2})?") ? (Object) Double.valueOf(cell) : cell;
    }

    private static List<List<String>> cells(String csv) {
        return csv.lines()
                .<List<String>>map(line -> new ArrayList<>(Arrays.asList(line.split(",", -1))))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
