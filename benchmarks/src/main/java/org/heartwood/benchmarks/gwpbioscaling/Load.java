package org.heartwood.benchmarks.gwpbioscaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Patience;
import org.heartwood.testing.Kafka;

/**
 * Keeps a backlog of requests on the topic, dealt in bursts as a busy gateway sends them. To leave the cores to the
 * instances, it counts the answers by their topic's length, and reads them only in {@link #checkAnswers}.
 */
final class Load implements AutoCloseable {
    private static final int LEAST_BACKLOG = 512;
    private static final int BURST = 16;
    private static final TopicPartition REPLIES = new TopicPartition(Topic.REPLIES.topicName(), 0);
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Kafka kafka;
    private final Consumer<byte[], byte[]> replies;
    private final SplittableRandom random = new SplittableRandom(1);
    private long sent;

    Load(Kafka kafka) {
        this.kafka = kafka;
        replies = new KafkaConsumer<>(
                Map.of("bootstrap.servers", kafka.address(), "auto.offset.reset", "earliest"),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        replies.assign(List.of(REPLIES));
    }

    /** Answers a second, with a backlog of about a second's work. The backlog is left for {@link #drain}. */
    double run(Function<SplittableRandom, String> requests, List<Integer> partitions, Duration duration) {
        long start = System.nanoTime();
        long before = sent;
        long answered = sent;
        double perSecond = 0;
        while (System.nanoTime() - start < duration.toNanos()) {
            while (sent - answered < Math.max(LEAST_BACKLOG, perSecond)) {
                int partition = partitions.get((int) (sent / BURST % partitions.size()));
                for (int i = 0; i < BURST; i++) {
                    send(requests.apply(random), partition);
                }
            }
            Patience.pause(PAUSE);
            answered = answered();
            perSecond = (answered - before) * 1e9 / (System.nanoTime() - start);
        }
        return perSecond;
    }

    void drain() {
        if (!Patience.until(PATIENCE, () -> answered() == sent)) {
            throw new IllegalStateException("Of " + sent + " requests, " + answered() + " were answered");
        }
    }

    /** Fails on any refusal. */
    void checkAnswers() {
        drain();
        while (replies.position(REPLIES) < sent) {
            for (ConsumerRecord<byte[], byte[]> reply : replies.poll(PATIENCE)) {
                if (reply.headers().lastHeader(Header.REFUSED) != null) {
                    throw new IllegalStateException("A request was refused: " + new String(reply.value(), UTF_8));
                }
            }
        }
    }

    @Override
    public void close() {
        replies.close();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A request that is lost gets no reply, which fails the run.
    private void send(String json, int partition) {
        sent++;
        ProducerRecord<String, byte[]> request =
                new ProducerRecord<>(Topic.GWPBIO_REQUESTS.topicName(), partition, null, json.getBytes(UTF_8));
        Map.of(
                        Header.TENANT,
                        "local",
                        Header.CORRELATION_ID,
                        Long.toString(sent),
                        Header.REPLY_PARTITION,
                        "0",
                        Header.DEADLINE,
                        Long.toString(System.currentTimeMillis() + PATIENCE.toMillis()))
                .forEach((name, value) -> request.headers().add(name, value.getBytes(UTF_8)));
        kafka.producer().send(request);
    }

    private long answered() {
        return Objects.requireNonNull(replies.endOffsets(List.of(REPLIES)).get(REPLIES));
    }
}
