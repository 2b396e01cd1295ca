package org.heartwood.contracts;

/** The Kafka headers of requests, replies and dead letters. Values are UTF-8 text. */
public final class Header {
    public static final String TENANT = "tenant";
    public static final String CORRELATION_ID = "correlation-id";

    /** The partition of the reply topic that the asking gateway reads. */
    public static final String REPLY_PARTITION = "reply-partition";

    /** Milliseconds since the epoch, after which nobody waits for the reply. */
    public static final String DEADLINE = "deadline";

    /** On a reply whose body is a {@link Refused} rather than the answer. */
    public static final String REFUSED = "refused";

    /** On a dead letter: why it could not be applied. */
    public static final String REASON = "reason";

    /** On a dead letter: the topic, partition and offset that it came from. */
    public static final String ORIGIN = "origin";

    /** On any record whose sender was being traced: W3C Trace Context. */
    public static final String TRACEPARENT = "traceparent";

    private Header() {}
}
