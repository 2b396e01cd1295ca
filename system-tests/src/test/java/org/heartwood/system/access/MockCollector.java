package org.heartwood.system.access;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives OTLP over HTTP. The field numbers are those of OpenTelemetry's trace.proto. */
final class MockCollector {
    private final MockServer server = new MockServer();
    private final List<Span> spans = new CopyOnWriteArrayList<>();

    record Span(String service, String trace, String id, String parent, String name) {}

    MockCollector() {
        server.serve("/v1/traces", export -> {
            fields(ByteString.copyFrom(export), 1).forEach(this::receive);
            return "";
        });
    }

    String url() {
        return server.url();
    }

    List<Span> spansOf(String trace) {
        return spans.stream().filter(span -> span.trace().equals(trace)).toList();
    }

    private void receive(ByteString resourceSpans) {
        String service = fields(field(resourceSpans, 1), 1).stream()
                .filter(attribute -> field(attribute, 1).toStringUtf8().equals("service.name"))
                .map(attribute -> field(field(attribute, 2), 1).toStringUtf8())
                .findFirst()
                .orElseThrow();
        fields(resourceSpans, 2).stream()
                .flatMap(scope -> fields(scope, 2).stream())
                .map(span -> new Span(
                        service,
                        hex(span, 1),
                        hex(span, 2),
                        hex(span, 4),
                        field(span, 5).toStringUtf8()))
                .forEach(spans::add);
    }

    private static String hex(ByteString message, int number) {
        return HexFormat.of().formatHex(field(message, number).toByteArray());
    }

    private static ByteString field(ByteString message, int number) {
        return fields(message, number).stream().findFirst().orElse(ByteString.EMPTY);
    }

    private static List<ByteString> fields(ByteString message, int number) {
        try {
            return UnknownFieldSet.parseFrom(message).getField(number).getLengthDelimitedList();
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
