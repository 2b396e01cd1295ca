package org.heartwood.service.kafka;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.heartwood.contracts.Header;
import org.heartwood.input.Refusal;
import org.heartwood.service.SideBySide;

/** Sends records to Kafka. An event that goes with a stored change goes through the outbox instead. */
@ApplicationScoped
public class Publisher {
    private final MutinyEmitter<byte[]> prompt;
    private final MutinyEmitter<byte[]> gathered;

    Publisher(
            @Channel("outgoing") @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 65_536)
                    MutinyEmitter<byte[]> prompt,
            @Channel("gathered") @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 65_536)
                    MutinyEmitter<byte[]> gathered) {
        this.prompt = prompt;
        this.gathered = gathered;
    }

    /** Completes once every in-sync replica has the record; otherwise refuses with 503. */
    public Uni<Void> send(Outgoing record) {
        RecordHeaders headers = new RecordHeaders(record.headers);
        if (record.traceparent != null) {
            headers.add(Header.TRACEPARENT, record.traceparent.getBytes(StandardCharsets.UTF_8));
        }
        OutgoingKafkaRecordMetadata<String> address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(record.topic)
                .withKey(record.key)
                .withPartition(record.partition)
                .withHeaders(headers)
                .build();
        return (record.gathered ? gathered : prompt)
                .sendMessage(Message.of(record.value).addMetadata(address))
                .onFailure()
                .transform(failure -> {
                    Log.debugf("Kafka did not take a record for %s: %s", record.topic, failure);
                    return new Refusal(Refusal.Reason.UNAVAILABLE, "Kafka did not take the message; try again shortly");
                });
    }

    /** Sends side by side, in order. Keep a list to a few thousand. */
    public Uni<Void> sendAll(List<Outgoing> records) {
        return SideBySide.each(records.size(), i -> send(records.get(i))).replaceWithVoid();
    }
}
