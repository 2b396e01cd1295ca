package org.heartwood.service;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.heartwood.input.Refusal;

/**
 * Keeps calculations off the event loop, in two lanes so that small ones never queue behind large ones. A full lane
 * refuses with 429, and work whose caller has gone is dropped unstarted.
 */
@ApplicationScoped
public class Workers {
    private final ThreadPoolExecutor light = lane("light", Runtime.getRuntime().availableProcessors(), 1024);
    private final ThreadPoolExecutor heavy = lane("heavy", 2, 16);

    /** For work of a few milliseconds at most. */
    public <T> Uni<T> light(Supplier<T> work) {
        return run(light, work);
    }

    /** For anything longer. Two jobs run at a time; each may spread over every core with a parallel stream. */
    public <T> Uni<T> heavy(Supplier<T> work) {
        return run(heavy, work);
    }

    @PreDestroy
    void stop() {
        light.shutdownNow();
        heavy.shutdownNow();
    }

    private static <T> Uni<T> run(ThreadPoolExecutor lane, Supplier<T> work) {
        Executor caller = resumption();
        Uni<T> result = Uni.createFrom().emitter(emitter -> {
            try {
                Future<?> queued = lane.submit(() -> {
                    try {
                        emitter.complete(work.get());
                    } catch (RuntimeException | Error failure) {
                        emitter.fail(failure);
                    }
                });
                emitter.onTermination(() -> queued.cancel(false));
            } catch (RejectedExecutionException full) {
                emitter.fail(new Refusal(Refusal.Reason.OVERLOADED, "The service is at capacity; try again shortly"));
            }
        });
        return result.emitOn(caller);
    }

    /** Goes on in the caller's context, which holds its request and its trace, and on its kind of thread. */
    private static Executor resumption() {
        Context caller = Vertx.currentContext();
        if (caller == null) {
            return Runnable::run;
        }
        return Context.isOnEventLoopThread()
                ? task -> caller.runOnContext(ignored -> task.run())
                : task -> caller.executeBlocking(Executors.callable(task), false);
    }

    private static ThreadPoolExecutor lane(String name, int threads, int queueLength) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(queueLength),
                task -> new Thread(task, "heartwood-" + name));
    }
}
