package org.heartwood.service;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Gathers items for work whose cost is mostly that of the trip. Items that arrive during one turn share the next, so
 * turns grow with the load, and a lone item does not wait.
 */
public final class Turns<T> {
    private static final int MOST_IN_A_TURN = 128;

    private final Vertx vertx;
    private final Duration patience;
    private final Work<T> work;
    private final Queue<Waiting<T>> waiting = new ArrayDeque<>();
    private boolean busy;

    /** One turn, on an event loop. */
    @FunctionalInterface
    public interface Work<T> {
        /** Calls {@code done} when the next turn may begin. Any call but the first does nothing. */
        void start(List<T> items, Runnable done);
    }

    private record Waiting<T>(T item, Context context) {}

    /** A turn holds up the next for no longer than {@code patience}. */
    public Turns(Vertx vertx, Duration patience, Work<T> work) {
        this.vertx = vertx;
        this.patience = patience;
        this.work = work;
    }

    public synchronized void add(T item) {
        waiting.add(new Waiting<>(item, vertx.getOrCreateContext()));
        if (!busy) {
            schedule();
        }
    }

    /** The turn starts after the event loop's present task, which may bring more items. */
    private synchronized void schedule() {
        Waiting<T> first = waiting.peek();
        busy = first != null;
        if (first != null) {
            first.context().runOnContext(ignored -> turn());
        }
    }

    private synchronized List<T> take() {
        List<T> items = new ArrayList<>();
        while (items.size() < MOST_IN_A_TURN && !waiting.isEmpty()) {
            items.add(waiting.remove().item());
        }
        return items;
    }

    private void turn() {
        List<T> items = take();
        AtomicBoolean passedOn = new AtomicBoolean();
        Runnable passOn = () -> {
            if (!passedOn.getAndSet(true)) {
                schedule();
            }
        };
        long timer = vertx.setTimer(patience.toMillis(), slow -> passOn.run());
        work.start(items, () -> {
            vertx.cancelTimer(timer);
            passOn.run();
        });
    }
}
