package org.heartwood.hwp.tickets.store;

import java.util.Arrays;

/** One record from the topic. */
public final class Arrival {
    /** A dead letter has to fit its topic, or it would block the partition. The record stays whole at its origin. */
    private static final int MAX_KEPT_BYTES = 1 << 20;

    private final String origin;
    private final byte[] bytes;
    private final Reading reading;

    public Arrival(String origin, byte[] bytes, Reading reading) {
        this.origin = origin;
        this.bytes = bytes;
        this.reading = reading;
    }

    /** The topic, partition and offset. */
    public String origin() {
        return origin;
    }

    public int size() {
        return bytes.length;
    }

    /** What is kept of a refused record: all of it, up to 1 MiB. */
    public byte[] keptBytes() {
        return bytes.length <= MAX_KEPT_BYTES ? bytes : Arrays.copyOf(bytes, MAX_KEPT_BYTES);
    }

    Reading reading() {
        return reading;
    }

    public Arrival readAs(Reading other) {
        return new Arrival(origin, bytes, other);
    }
}
