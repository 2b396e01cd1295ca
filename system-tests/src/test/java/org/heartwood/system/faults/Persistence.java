package org.heartwood.system.faults;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;

/** A client as the manual advises: after no answer, a 429 or a 503, it sends the same request to the next gateway. */
final class Persistence {
    private static final Duration GIVE_UP = Duration.ofMinutes(3);

    private final List<Http> gateways;
    private final AtomicInteger turn = new AtomicInteger();
    private final AtomicInteger retries = new AtomicInteger();

    Persistence(List<Http> gateways) {
        this.gateways = gateways.stream()
                .map(each -> each.timeout(Duration.ofSeconds(8)))
                .toList();
    }

    /** Any other error fails the test. */
    Reply send(Function<Http, Reply> request) {
        long start = System.nanoTime();
        Object last = "";
        while (System.nanoTime() - start < GIVE_UP.toNanos()) {
            try {
                Reply reply = request.apply(gateways.get(turn.getAndIncrement() % gateways.size()));
                if (reply.status() / 100 == 2) {
                    return reply;
                }
                last = reply.status() == 429 ? reply : reply.expect(503);
            } catch (UncheckedIOException noAnswer) {
                last = noAnswer;
            }
            retries.incrementAndGet();
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
        throw new AssertionError("The suite did not recover: " + last);
    }

    int retries() {
        return retries.get();
    }
}
