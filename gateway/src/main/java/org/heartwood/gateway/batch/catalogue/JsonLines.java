package org.heartwood.gateway.batch.catalogue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** One footprint request a line. */
final class JsonLines {
    static final int LONGEST_LINE = 256 * 1024;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    private JsonLines() {}

    static boolean recognises(Path file) throws IOException {
        String start = start(file, 256).replaceAll("[\\s\\x00\\x80-\\xff]", "");
        if (start.startsWith("[{")) {
            throw Refusal.invalid(
                    Fault.of("The file is one JSON list; write each product on a line of its own instead"));
        }
        return start.startsWith("{");
    }

    static void read(Path file, @Nullable String encoding, Consumer<Entry> entries) throws IOException {
        try (Reader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset(file, encoding)))) {
            StringBuilder line = new StringBuilder();
            char[] buffer = new char[1 << 14];
            long number = 1;
            char previous = 0;
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; previous = buffer[i++]) {
                    char c = buffer[i];
                    if (c == '\r' || (c == '\n' && previous != '\r')) {
                        hand(number++, line, entries);
                    } else if (c != '\n' && c != BYTE_ORDER_MARK && line.length() <= LONGEST_LINE) {
                        line.append(c);
                    }
                }
            }
            hand(number, line, entries);
        }
    }

    private static void hand(long number, StringBuilder line, Consumer<Entry> entries) {
        String json = line.toString();
        line.setLength(0);
        if (json.strip().equals("{")) {
            throw Refusal.invalid(
                    Fault.inCell(number, null, "starts JSON that runs over several lines; put each product on one"));
        }
        String fault = null;
        if (json.length() > LONGEST_LINE) {
            fault = "is longer than the limit of " + LONGEST_LINE + " characters";
        } else if (json.indexOf(UNDECODABLE) >= 0 || json.indexOf(0) >= 0) {
            fault = "is not UTF-8 text; save the file as UTF-8, or name its encoding, such as encoding=windows-1252";
        }
        if (fault != null) {
            entries.accept(new Entry(number, Long.toString(number), null, List.of(Fault.inCell(number, null, fault))));
        } else if (!json.isBlank()) {
            entries.accept(new Entry(number, Long.toString(number), json, List.of()));
        }
    }

    private static Charset charset(Path file, @Nullable String stated) throws IOException {
        String start = start(file, 2);
        if (start.equals("\u00FF\u00FE") || start.endsWith("\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.equals("\u00FE\u00FF") || start.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        return stated == null ? StandardCharsets.UTF_8 : Charset.forName(stated);
    }

    private static String start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        }
    }
}
