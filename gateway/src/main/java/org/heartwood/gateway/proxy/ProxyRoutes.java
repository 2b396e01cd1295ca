package org.heartwood.gateway.proxy;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Gives every path under a service's prefix to that service. */
@Singleton
class ProxyRoutes {
    void register(@Observes Router router, Upstreams upstreams) {
        for (Upstream service : upstreams.all()) {
            router.route(service.domain().prefix() + "/*").handler(context -> new Exchange(service, context).start());
        }
    }
}
