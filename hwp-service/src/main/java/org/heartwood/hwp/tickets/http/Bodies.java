package org.heartwood.hwp.tickets.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.hwp.tickets.files.FileOptions;
import org.heartwood.hwp.tickets.files.StanfordReport;
import org.heartwood.hwp.tickets.files.TicketSource;
import org.heartwood.hwp.tickets.files.TicketTable;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.http.JsonTrees;

/** Finds the reader for a body of tickets. */
final class Bodies {
    private Bodies() {}

    /** One ticket, or a list. */
    static TicketSource json(JsonNode body) {
        return rows -> {
            for (int i = 0; i < (body.isArray() ? body.size() : 1); i++) {
                JsonNode item = body.isArray() ? body.get(i) : body;
                String pointer = body.isArray() ? "/" + i : "";
                rows.accept(new TicketSource.Candidate(
                        i + 1, () -> Json.read(item, ScaleTicket.class), fault -> fault.under(pointer)));
            }
            return TicketSource.Notes.NONE;
        };
    }

    /** Goes by the first characters, because clients label files in every way. */
    static TicketSource file(Path file, FileOptions options, JsonTrees trees) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            // Leaves out a byte-order mark, spaces, and the zero bytes of UTF-16.
            start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        }
        if (start.startsWith("<")) {
            return new StanfordReport(file, options);
        }
        if (!start.startsWith("{") && !start.startsWith("[{")) {
            return new TicketTable(file, options);
        }
        if (!options.equals(FileOptions.NONE)) {
            throw new Refusal(Refusal.Reason.INVALID, "Tickets in JSON take no query parameters");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return json(trees.read(in));
        }
    }
}
