package org.heartwood.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.HostAndPort;
import java.net.URI;
import java.time.Duration;
import org.heartwood.contracts.Domain;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** One of the four services, as the gateway reaches it over HTTP. */
public final class Upstream {
    private static final Duration CONNECTING = Duration.ofSeconds(5);
    private static final Duration ANSWERING = Duration.ofSeconds(5);

    private final Domain domain;
    private final URI address;
    private final HttpClient traffic;
    private final HttpClient probes;
    private @Nullable Future<Reply> liveness;

    /** What one of the service's own /q routes said. */
    public record Reply(int status, Buffer body) {}

    Upstream(Domain domain, URI address, HttpClient traffic, HttpClient probes) {
        this.domain = domain;
        this.address = address;
        this.traffic = traffic;
        this.probes = probes;
    }

    public Domain domain() {
        return domain;
    }

    /** Reads a small JSON document, on connections that callers' requests cannot use up. */
    public Future<Reply> get(String path) {
        RequestOptions options = options()
                .setURI(path)
                .putHeader(HttpHeaders.ACCEPT, "application/json")
                .setIdleTimeout(ANSWERING.toMillis());
        return probes.request(options)
                .compose(request -> request.send()
                        .compose(response -> response.body().map(body -> new Reply(response.statusCode(), body))));
    }

    /** The 503 that names this service. */
    public Refusal unavailable() {
        return new Refusal(Refusal.Reason.UNAVAILABLE, domain.label() + " did not answer; try again shortly");
    }

    HostAndPort authority() {
        return HostAndPort.parseAuthority(address.getRawAuthority(), -1);
    }

    Future<HttpClientRequest> connect() {
        return traffic.request(options());
    }

    /** Fails if the process gives no sign of life. Those who ask at the same time share one probe. */
    synchronized Future<Reply> signOfLife() {
        if (liveness == null || liveness.isComplete()) {
            liveness = get("/q/health/live");
        }
        return liveness;
    }

    private RequestOptions options() {
        return new RequestOptions().setAbsoluteURI(address.toString()).setConnectTimeout(CONNECTING.toMillis());
    }
}
