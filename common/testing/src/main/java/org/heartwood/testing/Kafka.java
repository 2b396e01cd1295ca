package org.heartwood.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.heartwood.contracts.Event;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.json.Json;
import org.jspecify.annotations.Nullable;

/** Writes to and reads the suite's topics, which exist once any service has started. */
public final class Kafka {
    /** Held here because the logging library forgets the level of a logger that nothing refers to. */
    private static final Logger CLIENT_LOG = Logger.getLogger("org.apache.kafka");

    private static final Duration POLL = Duration.ofMillis(100);

    private final String address;
    private @Nullable Producer<String, byte[]> producer;

    public Kafka(String address) {
        CLIENT_LOG.setLevel(Level.SEVERE);
        this.address = address;
    }

    static boolean answers(String address) {
        try (Consumer<String, String> consumer = new Kafka(address).consumer()) {
            consumer.listTopics(Duration.ofSeconds(2));
            return true;
        } catch (KafkaException notYet) {
            return false;
        }
    }

    /** For a client's {@code bootstrap.servers}. */
    public String address() {
        return address;
    }

    /** Returns once the broker has the record. */
    public void send(Topic topic, @Nullable String key, String value) {
        send(topic, key, value.getBytes(UTF_8), Map.of());
    }

    public void send(Topic topic, @Nullable String key, byte @Nullable [] value, Map<String, String> headers) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(topic.topicName(), key, value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
        finish(producer().send(record));
    }

    /** Publishes an event as the service that owns it would. */
    public void publish(String tenant, Event event) {
        Map<String, Object> cloudEvent = Map.of(
                "specversion",
                "1.0",
                "id",
                UUID.randomUUID().toString(),
                "source",
                "/heartwood/test",
                "type",
                event.type(),
                "subject",
                event.subject(),
                "tenant",
                tenant,
                "data",
                event);
        send(event.topic(), tenant + "/" + event.subject(), Json.write(cloudEvent), Map.of());
    }

    /** Sends a request as the gateway would, and returns the reply. */
    public Message ask(Topic requests, String tenant, String json) {
        String id = UUID.randomUUID().toString();
        Map<String, String> headers = Map.of(
                Header.TENANT,
                tenant,
                Header.CORRELATION_ID,
                id,
                Header.REPLY_PARTITION,
                "0",
                Header.DEADLINE,
                Long.toString(System.currentTimeMillis() + Suite.PATIENCE.toMillis()));
        send(requests, null, json.getBytes(UTF_8), headers);
        return await(Topic.REPLIES, reply -> reply.header(Header.CORRELATION_ID).equals(id));
    }

    /** Everything that the topic holds now. Only each partition is in order. */
    public List<Message> read(Topic topic) {
        List<Message> messages = new ArrayList<>();
        try (Consumer<String, String> consumer = readerOf(topic)) {
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(POLL).forEach(record -> messages.add(message(record)));
            }
        }
        return messages;
    }

    /** The first message that matches, whether it is there already or comes later. */
    public Message await(Topic topic, Predicate<Message> wanted) {
        return await(topic, wanted, 1).get(0);
    }

    /** The messages that match, once there are at least so many. */
    public List<Message> await(Topic topic, Predicate<Message> wanted, int count) {
        List<Message> found = new ArrayList<>();
        long start = System.nanoTime();
        try (Consumer<String, String> consumer = readerOf(topic)) {
            while (found.size() < count) {
                if (System.nanoTime() - start > Suite.PATIENCE.toNanos()) {
                    throw new AssertionError(
                            "Expected " + count + " such messages on " + topic.topicName() + ", but found " + found);
                }
                for (ConsumerRecord<String, String> record : consumer.poll(POLL)) {
                    Message message = message(record);
                    if (wanted.test(message)) {
                        found.add(message);
                    }
                }
            }
        }
        return found;
    }

    /** The shared producer, for sending many records without waiting for each. Do not close it. */
    public synchronized Producer<String, byte[]> producer() {
        if (producer == null) {
            producer = new KafkaProducer<>(
                    Map.of("bootstrap.servers", address, "max.request.size", 16 << 20, "enable.metrics.push", false),
                    new StringSerializer(),
                    new ByteArraySerializer());
        }
        return producer;
    }

    /** A new admin client, which the caller closes. */
    public Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", address));
    }

    private Consumer<String, String> consumer() {
        return new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        address,
                        "auto.offset.reset",
                        "earliest",
                        "fetch.max.wait.ms",
                        100,
                        "enable.metrics.push",
                        false),
                new StringDeserializer(),
                new StringDeserializer());
    }

    private Consumer<String, String> readerOf(Topic topic) {
        Consumer<String, String> consumer = consumer();
        consumer.assign(consumer.partitionsFor(topic.topicName()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        return consumer;
    }

    private static Message message(ConsumerRecord<String, String> record) {
        Map<String, String> headers = new HashMap<>();
        record.headers()
                .forEach(header ->
                        headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8)));
        return new Message(
                record.partition(),
                record.offset(),
                Objects.requireNonNullElse(record.key(), ""),
                Objects.requireNonNullElse(record.value(), ""),
                headers);
    }

    private static void finish(Future<?> sending) {
        try {
            sending.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
