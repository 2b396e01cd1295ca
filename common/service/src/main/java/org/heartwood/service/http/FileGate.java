package org.heartwood.service.http;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Semaphore;
import org.heartwood.input.Refusal;

/**
 * Bounds the memory of the files that routes read on their own threads, as they pass them on to Kafka or the database.
 * Small files have a lane to themselves, so that a mill's daily tickets do not wait for another's archive.
 */
@Singleton
public class FileGate {
    private static final long SMALL_BYTES = 256 << 10;
    private static final int READING = 2;
    private static final int WAITING = 32;

    private final Lane small = new Lane();
    private final Lane large = new Lane();

    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    /** Blocks until the upload's turn, or refuses with 429 if too many are waiting. */
    public <T> T admit(Upload upload, Reading<T> reading) throws IOException {
        return (upload.file().toFile().length() <= SMALL_BYTES ? small : large).admit(reading);
    }

    private static final class Lane {
        private final Semaphore places = new Semaphore(READING + WAITING);
        private final Semaphore turns = new Semaphore(READING, true);

        <T> T admit(Reading<T> reading) throws IOException {
            if (!places.tryAcquire()) {
                throw new Refusal(
                        Refusal.Reason.OVERLOADED, "The service has too many files to read; try again shortly");
            }
            try {
                turns.acquire();
                try {
                    return reading.read();
                } finally {
                    turns.release();
                }
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("The service is stopping");
            } finally {
                places.release();
            }
        }
    }
}
