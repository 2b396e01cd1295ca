package org.heartwood.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** An HTTP response. */
public final class Reply {
    private final String request;
    private final HttpResponse<byte[]> response;

    Reply(String request, HttpResponse<byte[]> response) {
        this.request = request;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** Fails, and shows the body, unless the status is this one. */
    public Reply expect(int status) {
        if (status() != status) {
            throw new AssertionError("Expected " + status + ", but " + this);
        }
        return this;
    }

    public HttpHeaders headers() {
        return response.headers();
    }

    /** Empty if there is no such header. */
    public String header(String name) {
        return headers().firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Trees.parse(text());
    }

    /** The value at a JSON pointer. Fails if there is none, where Jackson would give a node that reads as zero. */
    public JsonNode at(String pointer) {
        return Trees.at(text(), pointer);
    }

    @Override
    public String toString() {
        return request + " gave " + status() + ": " + text();
    }
}
