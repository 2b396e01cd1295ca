package org.heartwood.service.kafka;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** Reads the parts of a consumed record, any of which a foreign producer may have left out. */
public final class Incoming {
    private Incoming() {}

    public static Optional<String> header(ConsumerRecord<?, ?> record, String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    public static byte[] value(ConsumerRecord<?, byte[]> record) {
        return record.value() == null ? new byte[0] : record.value();
    }

    /** Such as {@code heartwood.scale-tickets/2/1041}. */
    public static String origin(ConsumerRecord<?, ?> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }
}
