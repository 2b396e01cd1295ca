package org.heartwood.gateway.pact.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.heartwood.input.Checks;
import org.heartwood.input.Labelled;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;

/** One of PACT's four CloudEvents. */
public record PactEvent(Type type, String specversion, String id, String source, Instant time, JsonNode data) {
    public PactEvent {
        new Checks()
                .field(specversion.equals("1.0"), "specversion", "must be 1.0")
                .text("id", id, 200)
                .text("source", source, 500)
                .verify();
    }

    public enum Type implements Labelled {
        REQUEST_CREATED("RequestCreated"),
        REQUEST_FULFILLED("RequestFulfilled"),
        REQUEST_REJECTED("RequestRejected"),
        PUBLISHED("Published");

        private final String name;

        Type(String name) {
            this.name = name;
        }

        @Override
        public String label() {
            return "org.wbcsd.pact.ProductFootprint." + name + "Event.3";
        }
    }

    private record Published(List<UUID> pfIds) {}

    /** A partner's footprints are kept as they came, and not judged. */
    private record Fulfilled(String requestEventId, List<JsonNode> pfs) {
        Fulfilled {
            new Checks().field(!pfs.isEmpty(), "pfs", "must not be empty").verify();
        }
    }

    private record Rejected(String requestEventId, PactError error) {}

    /** Reads a partner's event, which may have fields that we do not know. */
    public static PactEvent read(JsonNode json) {
        PactEvent event = Json.readLenient(json, PactEvent.class);
        Class<?> data = switch (event.type) {
            case REQUEST_CREATED -> Criteria.class;
            case REQUEST_FULFILLED -> Fulfilled.class;
            case REQUEST_REJECTED -> Rejected.class;
            case PUBLISHED -> Published.class;
        };
        try {
            Json.readLenient(event.data, data);
        } catch (Refusal refusal) {
            throw refusal.under("/data");
        }
        return event;
    }

    public static PactEvent published(String source, List<UUID> ids) {
        return now(Type.PUBLISHED, source, new Published(ids));
    }

    /** Of a request. */
    public Criteria criteria() {
        return Json.readLenient(data, Criteria.class);
    }

    public PactEvent fulfilled(String by, List<ProductFootprint> found) {
        return now(
                Type.REQUEST_FULFILLED,
                by,
                new Fulfilled(id, found.stream().map(Json::tree).toList()));
    }

    public PactEvent rejected(String by, PactError error) {
        return now(Type.REQUEST_REJECTED, by, new Rejected(id, error));
    }

    private static PactEvent now(Type type, String source, Record data) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return new PactEvent(type, "1.0", UUID.randomUUID().toString(), source, now, Json.tree(data));
    }
}
