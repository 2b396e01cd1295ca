package org.heartwood.benchmarks.gwpbioscaling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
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
import org.heartwood.testing.Kafka;

/** Keeps a fixed number of requests waiting, dealt in bursts as a busy gateway sends them, and counts the answers. */
final class Load implements AutoCloseable {
    private static final int IN_FLIGHT = 192;
    private static final int BURST = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Kafka kafka;
    private final Consumer<byte[], byte[]> replies;
    private final SplittableRandom random = new SplittableRandom(1);
    private long sent;

    Load(Kafka kafka) {
        this.kafka = kafka;
        replies = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        kafka.address(),
                        "auto.offset.reset",
                        "earliest",
                        // Few, large fetches leave the cores to the instances.
                        "fetch.min.bytes",
                        256 << 10,
                        "fetch.max.wait.ms",
                        20),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        replies.assign(List.of(new TopicPartition(Topic.REPLIES.topicName(), 0)));
    }

    /** Answers a second, from the first request to the last answer. Fails on any refusal. */
    double run(Function<SplittableRandom, String> requests, List<Integer> partitions, Duration duration) {
        long start = System.nanoTime();
        long answered = 0;
        int waiting = 0;
        do {
            for (; waiting + BURST <= IN_FLIGHT && System.nanoTime() - start < duration.toNanos(); waiting += BURST) {
                int partition = partitions.get((int) (sent / BURST % partitions.size()));
                for (int i = 0; i < BURST; i++) {
                    send(requests.apply(random), partition);
                }
            }
            int count = receive();
            answered += count;
            waiting -= count;
        } while (waiting > 0 || System.nanoTime() - start < duration.toNanos());
        return answered * 1e9 / (System.nanoTime() - start);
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

    private int receive() {
        int count = 0;
        for (ConsumerRecord<byte[], byte[]> reply : replies.poll(PATIENCE)) {
            if (reply.headers().lastHeader(Header.REFUSED) != null) {
                throw new IllegalStateException("A request was refused: " + new String(reply.value(), UTF_8));
            }
            count++;
        }
        if (count == 0) {
            throw new IllegalStateException("No reply came within " + PATIENCE);
        }
        return count;
    }
}
