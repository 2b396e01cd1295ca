package org.heartwood.system.malformed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A request whose parts can still be changed. Its path may hold the route's {@code {names}}. */
record Request(String method, String path, List<Parameter> query, Format format, String body) {
    record Parameter(String name, String value) {}

    enum Format {
        NONE("application/json"),
        JSON("application/json"),
        TABLE("text/csv"),
        XML("application/xml");

        final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }

        static Format of(String body) {
            if (body.isEmpty()) {
                return NONE;
            }
            return switch (body.charAt(0)) {
                case '{', '[' -> JSON;
                case '<' -> XML;
                default -> TABLE;
            };
        }
    }

    /** The valid requests of samples.txt, in its order. */
    static List<Request> samples() {
        try (InputStream in = Objects.requireNonNull(Request.class.getResourceAsStream("samples.txt"))) {
            return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(Request::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Request withBody(String other) {
        return new Request(method, path, query, format, other);
    }

    Request withQuery(List<Parameter> other) {
        return new Request(method, path, other, format, body);
    }

    String queryString() {
        return query.isEmpty()
                ? ""
                : query.stream()
                        .map(parameter -> encode(parameter.name()) + "=" + encode(parameter.value()))
                        .collect(Collectors.joining("&", "?", ""));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static Request parse(String sample) {
        String[] lines = sample.split("\n", 2);
        String[] words = lines[0].split("[ ?&]", -1);
        List<Parameter> query = new ArrayList<>();
        for (String pair : Arrays.asList(words).subList(2, words.length)) {
            String[] halves = pair.split("=", 2);
            query.add(new Parameter(halves[0], halves[1]));
        }
        String body = lines[1].strip();
        Format format = Format.of(body);
        return new Request(words[0], words[1], query, format, format == Format.JSON ? body.replace("\n", "") : body);
    }
}
