package org.heartwood.gateway.proxy;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.net.PemTrustOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.Config;
import org.heartwood.contracts.Domain;

/** The four services, at the addresses in HEARTWOOD_INVENTORY_URL and its like. */
@Singleton
public class Upstreams {
    /** Ends an exchange in which no byte has moved either way for this long. */
    private static final int IDLE_SECONDS = 300;

    private final List<Upstream> all;

    Upstreams(Vertx vertx, Config config) {
        HttpClientOptions options = new HttpClientOptions().setIdleTimeout(IDLE_SECONDS);
        config.getOptionalValue("heartwood.tls.trust", String.class)
                .ifPresent(file -> options.setTrustOptions(new PemTrustOptions().addCertPath(file)));
        HttpClient traffic = vertx.createHttpClient(
                options, new PoolOptions().setHttp1MaxSize(256).setMaxWaitQueueSize(1024));
        HttpClient probes = vertx.createHttpClient(options, new PoolOptions().setMaxWaitQueueSize(256));
        all = Arrays.stream(Domain.values())
                .map(domain -> new Upstream(domain, address(domain, config), traffic, probes))
                .toList();
    }

    public List<Upstream> all() {
        return all;
    }

    private static URI address(Domain domain, Config config) {
        String setting = "HEARTWOOD_" + domain.name() + "_URL";
        String url = config.getOptionalValue(setting.toLowerCase(Locale.ROOT).replace('_', '.'), String.class)
                .orElse("");
        if (!url.matches("https?://[^/?#@\\s]+/?")) {
            throw new IllegalStateException(
                    setting + " must be the address of " + domain.label() + ", such as http://127.0.0.1:8081");
        }
        return URI.create(url.replaceFirst("/$", ""));
    }
}
