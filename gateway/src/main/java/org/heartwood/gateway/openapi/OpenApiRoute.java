package org.heartwood.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.heartwood.contracts.Domain;
import org.heartwood.gateway.proxy.Upstream;
import org.heartwood.gateway.proxy.Upstreams;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.heartwood.service.http.Problem;
import org.heartwood.service.http.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Serves the merged document in place of the gateway's own. A service that is down is described as it last described
 * itself. If it never has, the answer is a 503: a client generated from part of the document would lack routes.
 */
@Singleton
class OpenApiRoute {
    private static final int BEFORE_QUARKUS_ROUTES = -1;

    /** Anyone may ask for the document, so asking must not make work for every service. */
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final OpenApiDocumentService own;
    private final Upstreams upstreams;
    private final Map<Domain, byte[]> lastKnown = new ConcurrentHashMap<>();
    private @Nullable Future<byte[]> merged;
    private long mergedAt;

    OpenApiRoute(OpenApiDocumentService own, Upstreams upstreams) {
        this.own = own;
        this.upstreams = upstreams;
    }

    void register(@Observes Router router) {
        router.getWithRegex("/q/openapi(\\.json|\\.ya?ml)?/?")
                .order(BEFORE_QUARKUS_ROUTES)
                .handler(this::serve);
    }

    private void serve(RoutingContext context) {
        document()
                .onSuccess(json -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                        .end(Buffer.buffer(json)))
                .onFailure(failure -> {
                    if (failure instanceof Refusal refusal) {
                        Problems.send(context.response(), Problem.of(refusal));
                    } else {
                        context.fail(failure);
                    }
                });
    }

    private synchronized Future<byte[]> document() {
        if (merged == null || merged.failed() || System.nanoTime() - mergedAt > FRESH_NANOS) {
            mergedAt = System.nanoTime();
            merged = Future.all(upstreams.all().stream().map(this::documentOf).toList())
                    .map(all -> merge(all.list()));
        }
        return merged;
    }

    private Future<JsonNode> documentOf(Upstream service) {
        return service.get("/q/openapi").transform(reply -> {
            if (reply.succeeded() && reply.result().status() == 200) {
                lastKnown.put(service.domain(), reply.result().body().getBytes());
            }
            byte[] json = lastKnown.get(service.domain());
            return json == null ? Future.failedFuture(service.unavailable()) : Future.succeededFuture(Json.parse(json));
        });
    }

    private byte[] merge(List<JsonNode> services) {
        JsonNode gateway = Json.parse(own.getDocument(OpenApiFilter.DEFAULT_DOCUMENT_NAME, Format.JSON));
        return Json.write(MergedDocument.of(gateway, services));
    }
}
