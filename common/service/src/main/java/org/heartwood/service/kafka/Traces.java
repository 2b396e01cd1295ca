package org.heartwood.service.kafka;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.heartwood.contracts.Header;
import org.jspecify.annotations.Nullable;

/**
 * Carries a trace across Kafka in the W3C traceparent header. The connector's own tracing cannot, since we consume in
 * batches whose records belong to different traces, and events wait in the outbox after their request has ended.
 */
@Singleton
public class Traces {
    private static final TextMapGetter<ConsumerRecord<?, ?>> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(ConsumerRecord<?, ?> record) {
            return List.of(Header.TRACEPARENT);
        }

        @Override
        public @Nullable String get(@Nullable ConsumerRecord<?, ?> record, String name) {
            return record == null ? null : Incoming.header(record, name).orElse(null);
        }
    };

    private final Tracer tracer;
    private final Vertx vertx;
    private final boolean off;

    Traces(OpenTelemetry telemetry, Vertx vertx, @ConfigProperty(name = "quarkus.otel.sdk.disabled") boolean off) {
        this.tracer = telemetry.getTracer("org.heartwood");
        this.vertx = vertx;
        this.off = off;
    }

    /** The traceparent of the work in hand, if it is being traced. */
    public static @Nullable String current() {
        if (!Span.current().getSpanContext().isValid()) {
            return null;
        }
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (none, name, value) -> headers.put(name, value));
        return headers.get(Header.TRACEPARENT);
    }

    /** Does the work as a span of the record's trace. */
    public <T> Uni<T> processing(ConsumerRecord<?, ?> record, Supplier<Uni<T>> work) {
        if (off) {
            return Uni.createFrom().deferred(work::get);
        }
        return Uni.createFrom().emitter(result -> {
            // The current span lives on the Vert.x context, so records handled side by side need one each.
            io.vertx.core.Context own = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
            VertxContextSafetyToggle.setContextSafe(own, true);
            own.runOnContext(ignored -> process(record, work, result));
        });
    }

    @SuppressWarnings("MustBeClosedChecker") // The scope outlives this method, and is closed when the work ends.
    private <T> void process(ConsumerRecord<?, ?> record, Supplier<Uni<T>> work, UniEmitter<? super T> result) {
        Span span = tracer.spanBuilder("process " + record.topic())
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), record, HEADERS))
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.destination.name", record.topic())
                .setAttribute("messaging.destination.partition.id", Integer.toString(record.partition()))
                .setAttribute("messaging.kafka.offset", record.offset())
                .startSpan();
        Scope scope = span.makeCurrent();
        Cancellable running = Uni.createFrom()
                .<T>deferred(work::get)
                .onFailure()
                .invoke(() -> span.setStatus(StatusCode.ERROR))
                .eventually(() -> {
                    scope.close();
                    span.end();
                })
                .subscribe()
                .with(result::complete, result::fail);
        result.onTermination(running::cancel);
    }
}
