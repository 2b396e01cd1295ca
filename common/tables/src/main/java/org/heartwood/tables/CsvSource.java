package org.heartwood.tables;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.explain.Assumption;
import org.heartwood.input.Refusal;
import org.heartwood.tables.TableOptions.Delimiter;
import org.jspecify.annotations.Nullable;

/** Delimited text. Its delimiter is the one under which a header with the most expected columns appears. */
final class CsvSource implements Source {
    private static final Pattern PADDED_QUOTE = Pattern.compile("(?m)(^|[,;|\t]) +\"[^\"\n]*\" *([,;|\t]|$)");

    private final Path file;
    private final Encoding encoding;
    private final boolean padded;
    private final Trial layout;

    /** How the opening rows read under one delimiter, up to any failure. */
    private record Trial(
            Delimiter delimiter, Header header, @Nullable Refusal failure) {}

    CsvSource(Path file, TableOptions options, List<Column> expected) throws IOException {
        this.file = file;
        encoding = Encoding.of(file, options.encoding());
        padded = encoding.hasQuotes() && PADDED_QUOTE.matcher(start()).find();
        Delimiter stated = options.delimiter();
        List<Trial> trials = new ArrayList<>();
        for (Delimiter delimiter : stated == null ? List.of(Delimiter.values()) : List.of(stated)) {
            trials.add(attempt(delimiter, expected));
        }
        layout = trials.stream()
                .max(Comparator.comparingInt((Trial trial) -> trial.header().matches())
                        .thenComparingInt(trial -> trial.header().line().filled()))
                .orElseThrow();
        Refusal failure = layout.failure();
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public Header header() {
        return layout.header();
    }

    @Override
    public Lines lines() throws IOException {
        return lines(layout.delimiter());
    }

    @Override
    public List<Assumption> assumptions() {
        return encoding.assumed()
                ? List.of(
                        new Assumption("encoding", "windows-1252", "The file is not UTF-8, and no encoding was named"))
                : List.of();
    }

    @Override
    public boolean isCommaSeparated() {
        return layout.delimiter() == Delimiter.COMMA;
    }

    @Override
    public boolean mayHoldCommas() {
        return !isCommaSeparated() || encoding.hasQuotes();
    }

    @Override
    public void close() {
        // Each pass opens and closes the file for itself.
    }

    private Lines lines(Delimiter delimiter) throws IOException {
        return new CsvLines(Files.newBufferedReader(file, encoding.charset()), delimiter.character, padded);
    }

    private Trial attempt(Delimiter delimiter, List<Column> expected) throws IOException {
        List<Line> opening = new ArrayList<>();
        Refusal failure = null;
        try (Lines lines = lines(delimiter)) {
            lines.addOpening(opening);
        } catch (Refusal refusal) {
            failure = refusal;
        }
        return new Trial(delimiter, Header.find(opening, expected), failure);
    }

    private CharBuffer start() throws IOException {
        CharBuffer start = CharBuffer.allocate(1 << 14);
        try (Reader text = Files.newBufferedReader(file, encoding.charset())) {
            return text.read(start) < 0 ? start.limit(0) : start.flip();
        }
    }
}
