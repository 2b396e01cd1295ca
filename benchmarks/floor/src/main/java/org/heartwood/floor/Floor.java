package org.heartwood.floor;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.heartwood.json.Json;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Publisher;
import org.heartwood.storage.Database;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Sends a request to some echoes side by side, waits for all of them, and inserts it. */
@Path("/floor/{echoes}")
public class Floor {
    private static final String REPLIES = "floor.replies";

    private final Publisher publisher;
    private final Database database;
    private final Map<String, CompletableFuture<String>> waiting = new ConcurrentHashMap<>();

    Floor(Publisher publisher, Database database) {
        this.publisher = publisher;
        this.database = database;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    public Uni<JsonNode> post(@PathParam("echoes") int echoes, JsonNode request) {
        byte[] body = Json.write(request);
        return Uni.join()
                .all(IntStream.range(0, echoes)
                        .mapToObj(echo -> roundTrip(echo, body))
                        .toList())
                .andFailFast()
                .chain(() -> database.update(
                        "insert into floor (document) values ($1)", new String(body, StandardCharsets.UTF_8)))
                .replaceWith(request);
    }

    @Incoming("requests")
    Uni<Void> on(ConsumerRecords<String, byte[]> records) {
        for (ConsumerRecord<String, byte[]> record : records) {
            if (!record.topic().equals(REPLIES)) {
                send(new Outgoing(REPLIES, record.key(), record.value()));
            } else {
                Optional.ofNullable(waiting.remove(record.key())).ifPresent(caller -> caller.complete(record.key()));
            }
        }
        return Uni.createFrom().voidItem();
    }

    private Uni<String> roundTrip(int echo, byte[] body) {
        String id = UUID.randomUUID().toString();
        CompletableFuture<String> reply = new CompletableFuture<>();
        waiting.put(id, reply);
        send(new Outgoing("floor." + echo, id, body));
        return Uni.createFrom().completionStage(reply);
    }

    private void send(Outgoing record) {
        publisher.send(record).subscribe().with(sent -> {});
    }
}
