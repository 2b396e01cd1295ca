package org.heartwood.service.kafka;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Query;
import org.heartwood.contracts.Refused;
import org.heartwood.contracts.Topic;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;

/**
 * Answers the gateway's requests side by side. Past a limit it stops reading, so that the backlog shows as consumer lag.
 *
 * <pre>{@code
 * @Incoming("requests")
 * Uni<Void> on(ConsumerRecords<String, byte[]> requests) {
 *     return responder.answer(requests, Query.STANDS, this::stands);
 * }
 * }</pre>
 */
@ApplicationScoped
public class Responder {
    private static final int MAX_IN_FLIGHT = 256;

    private static final long LONGEST_WAIT_MILLIS = 300_000;

    private final Publisher publisher;
    private final MeterRegistry metrics;
    private final Traces traces;
    private final AtomicInteger inFlight = new AtomicInteger();

    Responder(Publisher publisher, MeterRegistry metrics, Traces traces) {
        this.traces = traces;
        this.publisher = publisher;
        this.metrics = metrics;
    }

    private record ReturnAddress(String correlationId, int partition, long deadline) {
        static ReturnAddress of(ConsumerRecord<?, ?> request) {
            int partition = Integer.parseInt(
                    Incoming.header(request, Header.REPLY_PARTITION).orElseThrow());
            if (partition < 0 || partition >= Topic.REPLIES.partitions()) {
                throw new IllegalArgumentException("No reply partition " + partition);
            }
            return new ReturnAddress(
                    Incoming.header(request, Header.CORRELATION_ID).orElseThrow(),
                    partition,
                    Long.parseLong(Incoming.header(request, Header.DEADLINE).orElseThrow()));
        }

        Outgoing reply(Object body) {
            return new Outgoing(Topic.REPLIES, null, Json.write(body))
                    .partition(partition)
                    .header(Header.CORRELATION_ID, correlationId);
        }
    }

    /** The handler runs on an event loop, and may refuse. The result never fails. */
    public <Q, A> Uni<Void> answer(
            ConsumerRecords<String, byte[]> requests, Query<Q, A> query, BiFunction<Tenant, Q, Uni<A>> handler) {
        List<CompletableFuture<String>> started = new ArrayList<>();
        int inHand = inFlight.addAndGet(requests.count());
        for (ConsumerRecord<String, byte[]> request : requests) {
            started.add(traces.processing(request, () -> answerOne(request, query, handler, inHand))
                    .onFailure()
                    .recoverWithItem("undeliverable")
                    .invoke(outcome -> {
                        inFlight.decrementAndGet();
                        metrics.counter("heartwood.queries", "outcome", outcome).increment();
                    })
                    .subscribeAsCompletionStage());
        }
        return inFlight.get() < MAX_IN_FLIGHT
                ? Uni.createFrom().voidItem()
                : Uni.createFrom()
                        .completionStage(CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new)));
    }

    private <Q, A> Uni<String> answerOne(
            ConsumerRecord<String, byte[]> request,
            Query<Q, A> query,
            BiFunction<Tenant, Q, Uni<A>> handler,
            int inHand) {
        ReturnAddress address = ReturnAddress.of(request);
        long now = System.currentTimeMillis();
        if (address.deadline() <= now) {
            return Uni.createFrom().item("expired");
        }
        return Uni.createFrom()
                .<A>deferred(() -> handler.apply(
                        new Tenant(Incoming.header(request, Header.TENANT).orElse("")),
                        Json.readLenient(Incoming.value(request), query.question())))
                .map(address::reply)
                .onFailure()
                .recoverWithItem(
                        failure -> address.reply(refused(query, failure)).header(Header.REFUSED, "true"))
                .chain(reply -> publisher.send(reply.oneOf(inHand)))
                .replaceWith("answered")
                .ifNoItem()
                .after(Duration.ofMillis(Math.min(address.deadline() - now, LONGEST_WAIT_MILLIS)))
                .recoverWithItem("expired");
    }

    private static Refused refused(Query<?, ?> query, Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return new Refused(refusal.reason(), refusal.faults());
        }
        Log.error("A request from the gateway failed", failure);
        String detail = query.domain().label() + " failed; its log has the cause";
        return refused(query, new Refusal(Refusal.Reason.UNAVAILABLE, detail));
    }
}
