package org.heartwood.service.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;

/** Reads JSON bodies, and bounds the memory that the large ones hold until they are answered. */
@Singleton
public class JsonTrees {
    private static final int SMALL_BYTES = 32 << 10;

    private final Semaphore room = new Semaphore(6 << 20);
    private final CurrentVertxRequest request;

    JsonTrees(CurrentVertxRequest request) {
        this.request = request;
    }

    public JsonNode read(InputStream body) throws IOException {
        byte[] json = BodyLimit.JSON.read(body);
        if (json.length > SMALL_BYTES) {
            reserve(json.length);
        }
        return Json.parseBody(json);
    }

    private void reserve(int bytes) {
        if (!room.tryAcquire(bytes)) {
            throw new Refusal(Refusal.Reason.OVERLOADED, "The service has too many large requests; try again shortly");
        }
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable release = () -> {
            if (held.getAndSet(false)) {
                room.release(bytes);
            }
        };
        RoutingContext context = request.getCurrent();
        context.addEndHandler(ended -> release.run());
        // A caller that has gone already will cause no further event.
        if (context.response().closed()) {
            release.run();
        }
    }
}
