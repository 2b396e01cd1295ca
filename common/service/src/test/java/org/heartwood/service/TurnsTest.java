package org.heartwood.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TurnsTest {
    private final Vertx vertx = Vertx.vertx();
    private final BlockingQueue<Turn> started = new LinkedBlockingQueue<>();

    private record Turn(List<Integer> items, Runnable done) {}

    @AfterEach
    void stop() {
        vertx.close();
    }

    @Test
    void itemsThatArriveDuringATurnShareTheNextInOrder() throws InterruptedException {
        Turns<Integer> turns = turns(Duration.ofHours(1));
        turns.add(0);
        Turn first = started.take();
        IntStream.rangeClosed(1, 130).forEach(turns::add);
        first.done().run();
        Turn second = started.take();
        second.done().run();

        assertThat(first.items()).containsExactly(0);
        assertThat(second.items())
                .isEqualTo(IntStream.rangeClosed(1, 128).boxed().toList());
        assertThat(started.take().items()).containsExactly(129, 130);
    }

    @Test
    void aTurnEndsOnlyOnce() throws InterruptedException {
        Turns<Integer> turns = turns(Duration.ofHours(1));
        turns.add(0);
        Turn first = started.take();
        first.done().run();
        turns.add(1);
        Turn second = started.take();
        first.done().run();
        turns.add(2);
        turns.add(3);
        awaitTheEventLoop();

        assertThat(started).isEmpty();
        second.done().run();
        assertThat(started.take().items()).containsExactly(2, 3);
    }

    @Test
    void aTurnThatNeverEndsDoesNotStopTheNext() throws InterruptedException {
        Turns<Integer> turns = turns(Duration.ofMillis(10));
        turns.add(0);
        started.take();
        turns.add(1);

        assertThat(started.take().items()).containsExactly(1);
    }

    private Turns<Integer> turns(Duration patience) {
        return new Turns<>(vertx, patience, (items, done) -> started.add(new Turn(items, done)));
    }

    private void awaitTheEventLoop() throws InterruptedException {
        BlockingQueue<Boolean> reached = new LinkedBlockingQueue<>();
        vertx.runOnContext(ignored -> reached.add(true));
        reached.take();
    }
}
