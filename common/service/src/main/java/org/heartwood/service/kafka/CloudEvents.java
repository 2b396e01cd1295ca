package org.heartwood.service.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;
import org.heartwood.contracts.Event;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.Tenant;

/** Events as CloudEvents 1.0 in structured JSON, with the tenant as an extension attribute. */
public final class CloudEvents {
    public static final String CONTENT_TYPE = "application/cloudevents+json";

    private CloudEvents() {}

    /** An event as it was read. */
    public record Received<E extends Event>(Tenant tenant, E event) {}

    /** An event as it is written. */
    public record Sent(
            String specversion,
            UUID id,
            String source,
            String type,
            String subject,
            Instant time,
            String datacontenttype,
            String tenant,
            Object data) {}

    private record Envelope(String type, String tenant, JsonNode data) {}

    public static byte[] write(String service, Tenant tenant, Event event) {
        return Json.write(new Sent(
                "1.0",
                UUID.randomUUID(),
                "/heartwood/" + service,
                event.type(),
                event.subject(),
                Instant.now(),
                "application/json",
                tenant.id(),
                event));
    }

    /** Ignores fields that it does not know, and refuses another type or schema version. */
    public static <E extends Event> Received<E> read(byte[] json, Class<E> type) {
        Envelope envelope = Json.readLenient(json, Envelope.class);
        E event = Json.readLenient(envelope.data(), type);
        if (!event.type().equals(envelope.type())) {
            throw Refusal.invalid("type", "must be " + event.type());
        }
        return new Received<>(new Tenant(envelope.tenant()), event);
    }
}
