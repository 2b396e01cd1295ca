package org.heartwood.system.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.awaitility.Awaitility;

/** Streams of requests, each on a thread of its own, until it is closed. Closing throws whatever ended a stream. */
final class Traffic implements AutoCloseable {
    private final List<Stream> streams = new ArrayList<>();
    private volatile boolean open = true;

    private record Stream(CompletableFuture<Void> thread, AtomicInteger done) {}

    void start(Duration pause, Runnable request) {
        AtomicInteger done = new AtomicInteger();
        Runnable loop = () -> {
            while (open) {
                request.run();
                done.incrementAndGet();
                LockSupport.parkNanos(pause.toNanos());
            }
        };
        streams.add(new Stream(CompletableFuture.runAsync(loop, task -> new Thread(task).start()), done));
    }

    /** Waits until every stream has had a request served that it began after now. */
    void awaitFlow() {
        List<Integer> before =
                streams.stream().map(stream -> stream.done().get()).toList();
        for (int i = 0; i < streams.size(); i++) {
            Stream stream = streams.get(i);
            int wanted = before.get(i) + 2;
            Awaitility.await()
                    .atMost(Duration.ofMinutes(4))
                    .until(() ->
                            stream.done().get() >= wanted || stream.thread().isDone());
            stream.thread().getNow(null);
        }
    }

    @Override
    public void close() {
        open = false;
        streams.forEach(stream -> stream.thread().join());
    }
}
