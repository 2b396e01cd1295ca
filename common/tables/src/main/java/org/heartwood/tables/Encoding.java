package org.heartwood.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A text file's character set, proved by decoding the whole file.
 *
 * @param assumed whether the file is in some code page, which was taken to be the Western European one
 */
record Encoding(Charset charset, boolean assumed, boolean hasQuotes) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** UTF-32 comes first, because its little-endian mark starts with UTF-16's. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    static Encoding of(Path file, @Nullable String stated) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(512);
        }
        Charset known = MARKED.stream()
                .filter(charset -> new String(start, charset).startsWith("\uFEFF") || isUtf32Mark(start, charset))
                .findFirst()
                .orElseGet(() -> stated == null ? unmarkedUtf16(start) : Charset.forName(stated));
        Scan scan = new Scan(file, known == null ? StandardCharsets.UTF_8 : known);
        if (scan.isText()) {
            return new Encoding(scan.charset, false, scan.hasQuotes);
        }
        if (scan.binary) {
            throw Refusal.invalid(
                    Fault.of("The file is neither text nor XLSX: line " + scan.line + " holds a NUL byte"));
        }
        if (known == null) {
            Scan western = new Scan(file, WESTERN);
            // Western words do not run to four accented letters in a row, as Cyrillic, Greek and Asian ones would.
            if (western.isText() && western.longestRun < 4 && !western.holdsUtf8) {
                return new Encoding(WESTERN, true, western.hasQuotes);
            }
        }
        throw Refusal.invalid(Fault.inParameter(
                "encoding",
                "line " + scan.line + " is not " + scan.charset + " text; save the file as CSV UTF-8 or XLSX, or name"
                        + " its encoding, such as encoding=windows-1251"));
    }

    /** Java's UTF-32 decoders swallow the mark, so it has to be looked for in the bytes. */
    private static boolean isUtf32Mark(byte[] start, Charset charset) {
        return start.length >= 4
                && charset.name().startsWith("UTF-32")
                && ByteBuffer.wrap(start, 0, 4).equals(charset.encode("\uFEFF"));
    }

    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= start.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** One attempt to decode the file. */
    private static final class Scan {
        private final Charset charset;
        private boolean failed;
        private boolean binary;
        private boolean hasQuotes;
        private long line = 1;
        private boolean holdsUtf8;
        private char previous;
        private int run;
        private int longestRun;

        Scan(Path file, Charset charset) throws IOException {
            this.charset = charset;
            CharsetDecoder decoder = charset.newDecoder();
            ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
            CharBuffer chars = CharBuffer.allocate(1 << 17);
            try (ReadableByteChannel in = Files.newByteChannel(file)) {
                boolean ended = false;
                while (!ended && !failed) {
                    ended = in.read(bytes) < 0;
                    failed = decoder.decode(bytes.flip(), chars.clear(), ended).isError();
                    bytes.compact();
                    look(chars.flip());
                }
            }
        }

        boolean isText() {
            return !failed;
        }

        private void look(CharBuffer chars) {
            while (chars.hasRemaining()) {
                char c = chars.get();
                run = c < 0x80 || c == 0xA0 ? 0 : run + 1;
                if (run > 0) {
                    // UTF-8 read as Western text shows as pairs like these: the file mixes two encodings.
                    holdsUtf8 |= "\u00C2\u00C3\u00E2".indexOf(previous) >= 0 && (c < 0xC0 || c > 0xFF);
                    longestRun = Math.max(longestRun, run);
                } else if (c == '\n') {
                    line++;
                } else if (c == '"') {
                    hasQuotes = true;
                } else if (c == 0) {
                    failed = true;
                    binary = true;
                    return;
                }
                previous = c;
            }
        }
    }
}
