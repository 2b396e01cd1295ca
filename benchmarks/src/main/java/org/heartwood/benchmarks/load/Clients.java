package org.heartwood.benchmarks.load;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Clients on one event loop. Each sends its next request when it has its answer, or a second after a refusal. */
final class Clients {
    private static final int CREATED = 201;
    private static final int NO_ANSWER = 0;
    private static final int PATIENCE_MILLIS = 30_000;

    private final Vertx vertx;
    private final HttpClient http;
    private final RequestOptions route;
    private final Supplier<String> bodies;
    private final long end;
    private final LongStream.Builder nanos = LongStream.builder();
    private final SortedMap<Integer, Integer> errors = new TreeMap<>();

    /** The times are those of successes. An error's status is 0 where there was no answer. */
    record Result(double perSecond, double medianMillis, double p99Millis, Map<Integer, Integer> errorsByStatus) {
        /** For a result that stands for several. */
        Result withErrorsOf(Stream<Result> all) {
            Map<Integer, Integer> errors = new TreeMap<>();
            all.forEach(
                    each -> each.errorsByStatus.forEach((status, count) -> errors.merge(status, count, Integer::sum)));
            return new Result(perSecond, medianMillis, p99Millis, errors);
        }
    }

    private Clients(Vertx vertx, URI url, Supplier<String> bodies, int count, Duration time) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(count));
        this.route = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(url.toString())
                .setIdleTimeout(PATIENCE_MILLIS)
                .putHeader("Content-Type", "application/json");
        this.bodies = bodies;
        this.end = System.nanoTime() + time.toNanos();
    }

    static Result run(Vertx vertx, URI url, Supplier<String> bodies, int count, Duration time) {
        long start = System.nanoTime();
        Clients clients = new Clients(vertx, url, bodies, count, time);
        CompletableFuture<Void> done = new CompletableFuture<>();
        vertx.runOnContext(
                go -> Future.all(Stream.generate(clients::start).limit(count).toList())
                        .eventually(() -> clients.http.close())
                        .onComplete(ended -> done.complete(null)));
        done.join();
        double seconds = (System.nanoTime() - start) / 1e9;
        long[] sorted = clients.nanos.build().sorted().toArray();
        return new Result(sorted.length / seconds, millis(sorted, 0.5), millis(sorted, 0.99), clients.errors);
    }

    private Future<Void> start() {
        Promise<Void> finished = Promise.promise();
        next(finished);
        return finished.future();
    }

    private void next(Promise<Void> finished) {
        long start = System.nanoTime();
        if (start > end) {
            finished.complete();
            return;
        }
        http.request(route)
                .compose(request -> request.send(bodies.get())
                        .compose(response -> response.end().map(response)))
                .map(HttpClientResponse::statusCode)
                .otherwise(NO_ANSWER)
                .onSuccess(status -> {
                    if (status == CREATED) {
                        nanos.add(System.nanoTime() - start);
                        next(finished);
                    } else {
                        errors.merge(status, 1, Integer::sum);
                        vertx.setTimer(1000, later -> next(finished));
                    }
                });
    }

    private static double millis(long[] sorted, double quantile) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) (quantile * (sorted.length - 1))] / 1e6;
    }
}
