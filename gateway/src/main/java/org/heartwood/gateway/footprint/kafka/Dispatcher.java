package org.heartwood.gateway.footprint.kafka;

import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.heartwood.contracts.Topic;
import org.heartwood.service.Turns;

/**
 * Sends queries to each service in turns, so that under load they share their trips through the broker and the service's
 * database. A turn ends with its first answer.
 */
@ApplicationScoped
class Dispatcher {
    private static final Duration PATIENCE = Duration.ofMillis(20);

    /** A longer query may be a good deal of work, so it goes its own way and instances share such queries evenly. */
    private static final int SHORT_BYTES = 2048;

    private final Vertx vertx;
    private final Map<Topic, Turns<Question>> turns = new EnumMap<>(Topic.class);

    /** A query that is waiting for its turn. */
    interface Question {
        Topic topic();

        int bytes();

        /** Those of one tenant with the same {@code route} go to the same partition. Calls {@code ended} in the end. */
        void send(int route, int inTurn, Runnable ended);
    }

    Dispatcher(Vertx vertx) {
        this.vertx = vertx;
    }

    synchronized void dispatch(Question question) {
        turns.computeIfAbsent(question.topic(), topic -> new Turns<>(vertx, PATIENCE, Dispatcher::send))
                .add(question);
    }

    private static void send(List<Question> questions, Runnable done) {
        int shared = anyRoute();
        for (Question question : questions) {
            question.send(question.bytes() > SHORT_BYTES ? anyRoute() : shared, questions.size(), done);
        }
    }

    private static int anyRoute() {
        return ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
    }
}
