package org.heartwood.service.kafka;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.heartwood.contracts.Topic;
import org.jspecify.annotations.Nullable;

/** A record on its way to Kafka. */
public final class Outgoing {
    private static final int COMPANY = 3;

    final String topic;
    final @Nullable String key;
    final byte[] value;
    final List<Header> headers = new ArrayList<>();
    int partition = -1;
    boolean gathered;

    @Nullable
    String traceparent = Traces.current();

    public Outgoing(String topic, @Nullable String key, byte[] value) {
        this.topic = topic;
        this.key = key;
        this.value = value;
    }

    public Outgoing(Topic topic, @Nullable String key, byte[] value) {
        this(topic.topicName(), key, value);
    }

    public Outgoing header(String name, String text) {
        headers.add(new RecordHeader(name, text.getBytes(StandardCharsets.UTF_8)));
        return this;
    }

    /** For a record that belongs to another trace than the work in hand. */
    public Outgoing inTrace(@Nullable String parent) {
        traceparent = parent;
        return this;
    }

    /**
     * Lets the record wait a few milliseconds to share a trip to the broker, which costs far more than the record. Later
     * records that do not wait may overtake it.
     */
    public Outgoing gathered() {
        gathered = true;
        return this;
    }

    /** Gathers the record if so many are in hand, itself included, that it will soon have company. */
    public Outgoing oneOf(int inHand) {
        return inHand >= COMPANY ? gathered() : this;
    }

    public Outgoing partition(int number) {
        partition = number;
        return this;
    }
}
