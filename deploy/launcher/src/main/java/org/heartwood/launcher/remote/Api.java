package org.heartwood.launcher.remote;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.Patience;
import org.jspecify.annotations.Nullable;

/** A gateway. Requests are repeated through a restart or an overload, so each must be safe to repeat. */
public final class Api {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration TIMEOUT = Duration.ofMinutes(15);
    private static final int UNAUTHORIZED = 401;
    private static final List<Integer> TEMPORARY = List.of(429, 502, 503, 504);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;
    private final Credentials credentials;
    private @Nullable String token;
    private boolean hasAnswered;

    public Api(URI gateway, Credentials credentials) {
        if (!gateway.toString().matches("https?://[^?#@]+") || gateway.getHost() == null) {
            throw new LaunchException("A gateway's address looks like http://localhost:8080 or https://host/path.");
        }
        this.base = gateway.toString().replaceAll("/+$", "");
        this.credentials = credentials;
        this.token = credentials instanceof Credentials.Token given ? given.value() : null;
    }

    /** A query string from {@code NAME=VALUE} pairs. */
    public static String query(List<String> pairs) {
        return pairs.isEmpty() ? "" : pairs.stream().map(Api::encode).collect(Collectors.joining("&", "?", ""));
    }

    /** Posts it under a new idempotency key. */
    public Answer submit(String path, Body body) {
        return succeeded(send("POST", path, body, UUID.randomUUID().toString()));
    }

    Answer get(String path) {
        return succeeded(send("GET", path, Body.NONE, null));
    }

    /** Whatever its status. */
    Answer send(String method, String path, Body body, @Nullable String idempotencyKey) {
        HttpRequest.Builder request = request(path).method(method, body.content());
        if (!body.equals(Body.NONE)) {
            request.header("Content-Type", body.mediaType());
        }
        if (idempotencyKey != null) {
            request.header("Idempotency-Key", idempotencyKey);
        }
        return read(signedIn(request));
    }

    /** For a response too large to hold. The caller closes it. */
    InputStream download(String path) {
        HttpResponse<InputStream> response = signedIn(request(path));
        if (response.statusCode() != 200) {
            throw new LaunchException(read(response).refusal());
        }
        return response.body();
    }

    Answer succeeded(Answer answer) {
        if (answer.status() / 100 == 2) {
            return answer;
        }
        boolean anonymous = answer.status() == UNAUTHORIZED && credentials instanceof Credentials.None;
        throw new LaunchException(answer.refusal()
                + (anonymous ? "\nSet HEARTWOOD_CLIENT_ID and HEARTWOOD_CLIENT_SECRET, or HEARTWOOD_TOKEN." : ""));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).timeout(TIMEOUT);
    }

    private HttpResponse<InputStream> signedIn(HttpRequest.Builder request) {
        if (token != null || !(credentials instanceof Credentials.Client)) {
            if (token != null) {
                request.setHeader("Authorization", "Bearer " + token);
            }
            HttpResponse<InputStream> response = persistently(request.build());
            if (response.statusCode() != UNAUTHORIZED || !(credentials instanceof Credentials.Client)) {
                return response;
            }
            // A long batch outlasts a token.
            read(response);
        }
        token = newToken((Credentials.Client) credentials);
        return persistently(
                request.setHeader("Authorization", "Bearer " + token).build());
    }

    private String newToken(Credentials.Client caller) {
        Answer answer = read(persistently(request("/auth/token")
                .header("Authorization", caller.basicAuthorization())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("grant_type=client_credentials"))
                .build()));
        if (answer.status() != 200) {
            throw new LaunchException("Could not sign in as " + caller + ". " + answer.refusal());
        }
        return answer.json().path("access_token").asText();
    }

    private HttpResponse<InputStream> persistently(HttpRequest request) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            Duration wait = Duration.ofSeconds(1);
            try {
                HttpResponse<InputStream> response = client.send(request, BodyHandlers.ofInputStream());
                hasAnswered = true;
                wait = response.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("[1-9]\\d{0,5}"))
                        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                        .orElse(wait);
                if (!TEMPORARY.contains(response.statusCode())
                        || Instant.now().plus(wait).isAfter(deadline)) {
                    return response;
                }
                response.body().close();
            } catch (IOException e) {
                // An address that has never answered is more likely wrong than restarting.
                if (!hasAnswered || Instant.now().isAfter(deadline)) {
                    throw unreachable(e);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new LaunchException("Interrupted.", e);
            }
            Patience.pause(wait);
        }
    }

    private Answer read(HttpResponse<InputStream> response) {
        try (InputStream body = response.body()) {
            return new Answer(response.statusCode(), new String(body.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private LaunchException unreachable(IOException cause) {
        String what = cause instanceof SSLException ? "No secure connection to " : "No answer from ";
        return new LaunchException(what + base + (cause.getMessage() == null ? "." : ": " + cause.getMessage()), cause);
    }

    private static String encode(String pair) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new LaunchException("An option is NAME=VALUE, and \"" + pair + "\" is not.");
        }
        return URLEncoder.encode(pair.substring(0, equals), StandardCharsets.UTF_8) + "="
                + URLEncoder.encode(pair.substring(equals + 1), StandardCharsets.UTF_8);
    }
}
