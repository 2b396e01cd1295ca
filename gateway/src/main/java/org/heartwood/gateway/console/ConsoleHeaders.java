package org.heartwood.gateway.console;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;

/** Confines the console to its own files and its own gateway: no inline script or style, and no markup from strings. */
@ApplicationScoped
public class ConsoleHeaders {
    /** Ahead of the filters that may refuse a request. */
    private static final int PRIORITY = 400;

    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
            "trusted-types 'none'");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy", POLICY,
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-cache");

    void register(@Observes Filters filters) {
        filters.register(ConsoleHeaders::add, PRIORITY);
    }

    private static void add(RoutingContext request) {
        if (isConsole(request)) {
            HEADERS.forEach(request.response()::putHeader);
        }
        request.next();
    }

    private static boolean isConsole(RoutingContext request) {
        try {
            String path = request.normalizedPath();
            return path.equals("/") || path.equals("/index.html") || path.startsWith("/console/");
        } catch (IllegalArgumentException badEscape) {
            return false;
        }
    }
}
