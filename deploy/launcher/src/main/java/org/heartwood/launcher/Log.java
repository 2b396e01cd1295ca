package org.heartwood.launcher;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The file that a process prints to. */
public record Log(Path file) {
    private static final int TAIL_BYTES = 64 << 10;
    private static final int TAIL_LINES = 15;

    /** The last lines, less stack frames, which would push the cause out of sight. */
    public String tail() {
        try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "r")) {
            long length = log.length();
            byte[] end = new byte[(int) Math.min(length, TAIL_BYTES)];
            log.seek(length - end.length);
            log.readFully(end);
            List<String> lines = new String(end, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.matches("\\s+(at |\\.\\.\\. ).*"))
                    .toList();
            return lines.stream()
                    .skip(Math.max(0, lines.size() - TAIL_LINES))
                    .map(line -> "\n  | " + line)
                    .collect(Collectors.joining("", "The end of " + file + ":", ""));
        } catch (IOException e) {
            return file + " cannot be read.";
        }
    }
}
