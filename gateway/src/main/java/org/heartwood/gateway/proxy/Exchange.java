package org.heartwood.gateway.proxy;

import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import java.time.Duration;
import org.heartwood.contracts.Header;
import org.heartwood.service.http.Problem;
import org.heartwood.service.http.Problems;
import org.heartwood.service.kafka.Traces;
import org.jspecify.annotations.Nullable;

/** One request passed on to a service, and its response passed back. Neither body is held in memory. */
final class Exchange {
    /** A long calculation and a frozen process look alike from here, so a wait this long prompts a probe. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    private final Upstream service;
    private final RoutingContext context;
    private final @Nullable String traceparent = Traces.current();

    Exchange(Upstream service, RoutingContext context) {
        this.service = service;
        this.context = context;
    }

    void start() {
        context.request().pause();
        service.connect().compose(this::send).compose(this::reply).onFailure(this::fail);
    }

    private Future<ProxyResponse> send(HttpClientRequest outbound) {
        HttpServerRequest inbound = context.request();
        if (context.response().closed()) {
            outbound.reset();
            return Future.failedFuture("The caller has gone");
        }
        // The route matched the normalised path, so that is the one to send: the raw one may hold "..".
        String target = context.normalizedPath() + (inbound.query() == null ? "" : "?" + inbound.query());
        ProxyRequest request = ProxyRequest.reverseProxy(inbound).setURI(target).setAuthority(service.authority());
        request.headers().remove(HttpHeaders.ORIGIN);
        if (traceparent != null) {
            request.headers().set(Header.TRACEPARENT, traceparent);
        }
        outbound.continueHandler(ignored -> inbound.response().writeContinue());
        outbound.exceptionHandler(failure -> Log.debugf("%s was cut off: %s", target, failure));

        long watch = context.vertx()
                .setPeriodic(QUIET.toMillis(), tick -> service.signOfLife().onFailure(silent -> outbound.reset()));
        context.addEndHandler(ended -> {
            if (ended.failed()) {
                outbound.reset();
            }
        });
        Future<ProxyResponse> response = request.send(outbound);
        if (inbound.headers().contains(HttpHeaders.EXPECT)) {
            outbound.sendHead();
        }
        return response.andThen(answered -> context.vertx().cancelTimer(watch));
    }

    private Future<Void> reply(ProxyResponse response) {
        String location = response.headers().get(HttpHeaders.LOCATION);
        if (location != null) {
            response.headers().set(HttpHeaders.LOCATION, location.replaceFirst("^https?://[^/]+", ""));
        }
        return response.send();
    }

    private void fail(Throwable failure) {
        Log.debugf("%s did not answer: %s", service.domain().label(), failure);
        if (context.response().headWritten()) {
            // Half a body must not pass for a whole one.
            context.response().reset();
        } else if (!context.response().closed()) {
            context.request().resume();
            context.response().headers().clear();
            Problems.send(context.response(), Problem.of(service.unavailable()));
        }
    }
}
