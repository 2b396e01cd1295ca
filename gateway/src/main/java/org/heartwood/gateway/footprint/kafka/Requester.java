package org.heartwood.gateway.footprint.kafka;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Query;
import org.heartwood.contracts.Refused;
import org.heartwood.contracts.Topic;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.Incoming;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;
import org.heartwood.service.kafka.Traces;
import org.jspecify.annotations.Nullable;

/** Puts a query to a service, and waits for its reply until a deadline. */
@ApplicationScoped
class Requester {
    private static final String CHANNEL = "replies";

    /** A request may sit in the partition of an instance that has died, so it is sent again under other keys. */
    private static final int ATTEMPTS = 3;

    private final Dispatcher dispatcher;
    private final Publisher publisher;
    private final KafkaClientService clients;
    private final Vertx vertx;
    private final String partition;
    private final Map<String, UniEmitter<? super ConsumerRecord<String, byte[]>>> waiting = new ConcurrentHashMap<>();
    private volatile boolean listening;

    Requester(
            Dispatcher dispatcher,
            Publisher publisher,
            KafkaClientService clients,
            Vertx vertx,
            @ConfigProperty(name = ReplyPartition.SETTING) String partition) {
        this.dispatcher = dispatcher;
        this.publisher = publisher;
        this.clients = clients;
        this.vertx = vertx;
        this.partition = partition;
    }

    /** Refuses as the service did, or with 503 when it does not answer in time. */
    <Q, A> Uni<A> ask(Tenant tenant, Query<Q, A> query, Q question, Instant deadline) {
        Context caller = vertx.getOrCreateContext();
        Exchange exchange = new Exchange(tenant, query, Json.write(question), deadline);
        return listen().chain(() -> Uni.createFrom().<ConsumerRecord<String, byte[]>>emitter(exchange::start))
                .ifNoItem()
                .after(Duration.ofMillis(Math.max(1, exchange.millisLeft())))
                .failWith(exchange::silence)
                .emitOn(task -> caller.runOnContext(ignored -> task.run()))
                .map(reply -> read(reply, query.answer()));
    }

    /** Waits, and goes on in the caller's context. */
    Uni<Void> pause(Duration duration) {
        return Uni.createFrom().emitter(done -> vertx.setTimer(duration.toMillis(), timer -> done.complete(null)));
    }

    @org.eclipse.microprofile.reactive.messaging.Incoming(CHANNEL)
    Uni<Void> onReplies(ConsumerRecords<String, byte[]> replies) {
        for (ConsumerRecord<String, byte[]> reply : replies) {
            Incoming.header(reply, Header.CORRELATION_ID)
                    .map(waiting::remove)
                    .ifPresent(caller -> caller.complete(reply));
        }
        return Uni.createFrom().voidItem();
    }

    /** The consumer finds the end of its partition lazily, and would skip a reply that came before it had. */
    private Uni<Void> listen() {
        return listening
                ? Uni.createFrom().voidItem()
                : clients.getConsumer(CHANNEL)
                        .getPositions()
                        .map(positions -> positions.values().iterator().next())
                        .onFailure()
                        .retry()
                        .withBackOff(Duration.ofMillis(50), Duration.ofMillis(200))
                        .indefinitely()
                        .invoke(() -> listening = true)
                        .replaceWithVoid();
    }

    private static <A> A read(ConsumerRecord<String, byte[]> reply, Class<A> answer) {
        if (Incoming.header(reply, Header.REFUSED).isPresent()) {
            Refused refused = Json.readLenient(Incoming.value(reply), Refused.class);
            throw new Refusal(refused.reason(), refused.faults());
        }
        try {
            return Json.readLenient(Incoming.value(reply), answer);
        } catch (Refusal unreadable) {
            throw new IllegalStateException("A reply breaks its contract", unreadable);
        }
    }

    /** One question, from its first sending to its reply. */
    private final class Exchange implements Dispatcher.Question {
        private final String id = UUID.randomUUID().toString();
        private final @Nullable String trace = Traces.current();
        private final Tenant tenant;
        private final Query<?, ?> query;
        private final byte[] question;
        private final Instant deadline;
        private volatile boolean delivered;
        private volatile long resendTimer = -1;
        private volatile Runnable endTurn = () -> {};

        Exchange(Tenant tenant, Query<?, ?> query, byte[] question, Instant deadline) {
            this.tenant = tenant;
            this.query = query;
            this.question = question;
            this.deadline = deadline;
        }

        long millisLeft() {
            return deadline.toEpochMilli() - System.currentTimeMillis();
        }

        void start(UniEmitter<? super ConsumerRecord<String, byte[]>> caller) {
            waiting.put(id, caller);
            caller.onTermination(() -> {
                waiting.remove(id);
                vertx.cancelTimer(resendTimer);
                endTurn.run();
            });
            attempt(ATTEMPTS);
        }

        Refusal silence() {
            String service = query.domain().label();
            String detail =
                    delivered ? " did not answer in time" : " could not be asked, because Kafka is not available";
            return new Refusal(Refusal.Reason.UNAVAILABLE, service + detail);
        }

        private void attempt(int attemptsLeft) {
            if (!waiting.containsKey(id)) {
                return;
            }
            if (attemptsLeft > 1) {
                resendTimer =
                        vertx.setTimer(Math.max(1, millisLeft() / attemptsLeft), timer -> attempt(attemptsLeft - 1));
            }
            dispatcher.dispatch(this);
        }

        @Override
        public Topic topic() {
            return query.topic();
        }

        @Override
        public int bytes() {
            return question.length;
        }

        @Override
        public void send(int route, int inTurn, Runnable ended) {
            endTurn = ended;
            Outgoing request = new Outgoing(query.topic(), tenant.key(Integer.toString(route)), question)
                    .oneOf(inTurn)
                    .inTrace(trace)
                    .header(Header.TENANT, tenant.id())
                    .header(Header.CORRELATION_ID, id)
                    .header(Header.REPLY_PARTITION, partition)
                    .header(Header.DEADLINE, Long.toString(deadline.toEpochMilli()));
            // A send that fails is made up for by the next attempt, or ends in silence().
            publisher.send(request).subscribe().with(sent -> delivered = true, failure -> {});
        }
    }
}
