package org.heartwood.service.access;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a suite without sign-in to its own machine. Names are never resolved, since anyone can point one here. */
final class Loopback {
    private static final Pattern NAMES =
            Pattern.compile("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]", Pattern.CASE_INSENSITIVE);

    private Loopback() {}

    static boolean is(@Nullable String host) {
        return host != null && NAMES.matcher(host).matches();
    }

    /** A browser lets any page send to loopback. Host gives away DNS rebinding, and Origin a cross-site request. */
    static void refuseForeign(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null || !is(authority.host())) {
            throw Denial.foreign("Without sign-in, the Host header must be localhost or a loopback address");
        }
        String own = request.scheme() + "://" + authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        if (!request.headers().getAll(HttpHeaders.ORIGIN).stream().allMatch(own::equalsIgnoreCase)) {
            throw Denial.foreign("Without sign-in, a page from another origin may not call this service");
        }
    }
}
