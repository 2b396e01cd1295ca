package org.heartwood.gateway.pact.model;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Another company's PACT host, and the only kind of address that the gateway ever calls back.
 *
 * @param url its base address, without {@code /3/events}
 * @param ourUrl this gateway's base address as the partner knows it, which is the source of our events
 * @param clientId what the partner gave us to sign in with
 * @param notifyOfPublications whether it gets an event for each publication and deprecation
 */
public record Partner(
        String url,
        @Nullable String tokenUrl,
        String ourUrl,
        String clientId,
        @Nullable Boolean notifyOfPublications) {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");
    private static final String AN_ADDRESS = "must be an https address with no user, query or fragment";

    public Partner {
        new Checks()
                .field(isAddress(url), "url", AN_ADDRESS)
                .field(tokenUrl == null || isAddress(tokenUrl), "tokenUrl", AN_ADDRESS)
                .field(isAddress(ourUrl), "ourUrl", AN_ADDRESS)
                .text("clientId", clientId, 200)
                .verify();
    }

    /** A base address and an event's {@code source} come to the same text when they name the same host system. */
    public static String system(String address) {
        return address.toLowerCase(Locale.ROOT)
                .replaceFirst("^(https?:)?//", "")
                .replaceFirst("(/3/events)?/?$", "");
    }

    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    public URI events() {
        return URI.create(base() + "/3/events");
    }

    public URI token() {
        return URI.create(Objects.requireNonNullElse(tokenUrl, base() + "/auth/token"));
    }

    public boolean isOnLoopback() {
        return List.of(events(), token()).stream().anyMatch(address -> isLoopback(address.getHost()));
    }

    private String base() {
        return url.replaceFirst("(/3/events)?/?$", "");
    }

    /** Plain HTTP would show the secret to the network, so it is for loopback alone. */
    private static boolean isAddress(String text) {
        try {
            URI address = new URI(text);
            return text.length() <= 500
                    && address.getHost() != null
                    && address.getPort() <= 65_535
                    && ("https".equals(address.getScheme())
                            || ("http".equals(address.getScheme()) && isLoopback(address.getHost())))
                    && address.getUserInfo() == null
                    && address.getQuery() == null
                    && address.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
