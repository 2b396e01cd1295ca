package org.heartwood.service.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.List;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** An RFC 9457 problem document. Its {@code type} is left out, which means that the status says it all. */
public record Problem(String title, int status, String detail, List<Fault> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(Refusal refusal) {
        int status = refusal.reason().status();
        return new Problem(title(status), status, String.valueOf(refusal.getMessage()), refusal.faults());
    }

    public static Problem of(int status, String detail) {
        return new Problem(title(status), status, detail, List.of(Fault.of(detail)));
    }

    /** Whether the same request may succeed a moment later. */
    public boolean isTemporary() {
        return status == 429 || status == 503;
    }

    private static String title(int status) {
        return HttpResponseStatus.valueOf(status).reasonPhrase();
    }
}
