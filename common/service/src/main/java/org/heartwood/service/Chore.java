package org.heartwood.service;

import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Background work on a thread of its own, done at once while there is more, and otherwise each second or when woken. */
public final class Chore {
    private static final Duration IDLE = Duration.ofSeconds(1);

    /** Lets a burst of wake-ups share one step. */
    private static final Duration GATHER = Duration.ofMillis(20);

    /** Wake-ups that keep coming get no more than one step in this time. */
    private static final Duration PACE = Duration.ofMillis(100);

    private final BooleanSupplier step;
    private final Thread thread;
    private final Semaphore wakeUps = new Semaphore(0);

    /** The {@code step} may block, and says whether more work is waiting. One that fails is tried again. */
    public Chore(String name, BooleanSupplier step) {
        this.step = step;
        this.thread = new Thread(this::run, "heartwood-" + name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void stop() {
        thread.interrupt();
    }

    public void wake() {
        wakeUps.release();
    }

    private void run() {
        try {
            while (!thread.isInterrupted()) {
                long began = System.nanoTime();
                if (!stepOnce() && wakeUps.tryAcquire(IDLE.toMillis(), TimeUnit.MILLISECONDS)) {
                    Thread.sleep(Math.max(
                            GATHER.toMillis(),
                            PACE.minusNanos(System.nanoTime() - began).toMillis()));
                    wakeUps.drainPermits();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean stepOnce() throws InterruptedException {
        try {
            return step.getAsBoolean();
        } catch (RuntimeException e) {
            Thread.sleep(IDLE.toMillis());
            Log.warnf("%s will try again after: %s", thread.getName(), e);
            return false;
        }
    }
}
