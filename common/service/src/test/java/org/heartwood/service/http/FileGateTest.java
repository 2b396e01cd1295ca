package org.heartwood.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Semaphore;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class FileGateTest {
    private final FileGate gate = new FileGate();

    @Test
    void twoLargeFilesAreReadAndThirtyTwoWaitWhileASmallOnePasses(@TempDir Path folder)
            throws IOException, InterruptedException, ExecutionException {
        Upload large = new Upload(Files.write(folder.resolve("large"), new byte[300_000]));
        Upload small = new Upload(Files.write(folder.resolve("small"), new byte[100]));
        Semaphore begun = new Semaphore(0);
        CompletableFuture<String> end = new CompletableFuture<>();
        CompletionService<String> callers = new ExecutorCompletionService<>(task -> new Thread(task).start());
        for (int i = 0; i < 35; i++) {
            callers.submit(() -> {
                try {
                    return gate.admit(large, () -> {
                        begun.release();
                        return end.join();
                    });
                } catch (Refusal refusal) {
                    return refusal.reason().name();
                }
            });
        }

        assertThat(callers.take().get()).isEqualTo("OVERLOADED");
        begun.acquire(2);
        assertThat(gate.admit(small, () -> "read")).isEqualTo("read");
        assertThat(begun.availablePermits()).isZero();
        end.complete("read");
        for (int i = 0; i < 34; i++) {
            assertThat(callers.take().get()).isEqualTo("read");
        }
        assertThat(gate.admit(large, () -> "read")).isEqualTo("read");
    }
}
