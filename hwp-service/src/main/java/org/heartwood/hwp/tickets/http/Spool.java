package org.heartwood.hwp.tickets.http;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.json.Json;

/** Holds tickets until their file has been read to its end. All but the last chunk wait on disk. */
final class Spool implements AutoCloseable {
    private static final int CHUNK = 2_000;

    private final SeekableByteChannel file;
    private final OutputStream out;
    private final List<ScaleTicket> last = new ArrayList<>();
    private long count;

    Spool() throws IOException {
        file = Files.newByteChannel(
                Files.createTempFile("heartwood-tickets-", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new BufferedOutputStream(Channels.newOutputStream(file));
    }

    void add(ScaleTicket ticket) {
        count++;
        last.add(ticket);
        if (last.size() == CHUNK) {
            try {
                out.write(Json.write(new Chunk(last)));
                out.write('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            last.clear();
        }
    }

    long count() {
        return count;
    }

    /** In the order in which they were added. */
    void drain(Consumer<List<ScaleTicket>> chunks) throws IOException {
        out.flush();
        file.position(0);
        BufferedReader lines =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(file), StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            chunks.accept(Json.readLenient(line, Chunk.class).tickets());
        }
        chunks.accept(last);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private record Chunk(List<ScaleTicket> tickets) {}
}
