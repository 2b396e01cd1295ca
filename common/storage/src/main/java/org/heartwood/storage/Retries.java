package org.heartwood.storage;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.function.Supplier;
import org.heartwood.input.Refusal;

/** How a consumer sits out an outage: its records wait, and none is given up on. */
public final class Retries {
    private Retries() {}

    /** Repeats the work for as long as the database or Kafka is away. Any other failure comes through. */
    public static <T> Uni<T> throughOutages(Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .<T>deferred(work::get)
                .onFailure(Retries::isPassing)
                .retry()
                .withBackOff(Duration.ofMillis(100), Duration.ofSeconds(2))
                .indefinitely();
    }

    private static boolean isPassing(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.reason().isTemporary();
    }
}
