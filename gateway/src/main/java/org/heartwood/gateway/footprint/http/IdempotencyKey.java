package org.heartwood.gateway.footprint.http;

import java.util.regex.Pattern;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** The header that makes a request safe to repeat. */
public final class IdempotencyKey {
    public static final String HEADER = "Idempotency-Key";

    private static final Pattern FORM = Pattern.compile("[ -~]{1,255}");

    private IdempotencyKey() {}

    /** The key as it is stored. Its prefix keeps callers' keys apart from those that batches use. */
    public static @Nullable String of(@Nullable String header) {
        if (header != null && !FORM.matcher(header).matches()) {
            throw Refusal.invalid(Fault.inParameter(HEADER, "must be 1 to 255 printable ASCII characters"));
        }
        return header == null ? null : "caller:" + header;
    }
}
