package org.heartwood.json;

/** A value with one large part already in JSON, so that storing the part and sending the whole writes it only once. */
public final class Prewritten<T> {
    private final T value;
    private final Record part;
    private final byte[] partJson;

    /** The {@code part} is an {@link Inline} component of the value. */
    public Prewritten(T value, Record part) {
        this.value = value;
        this.part = part;
        this.partJson = Json.write(part);
    }

    public T value() {
        return value;
    }

    /** In UTF-8, and not a copy. */
    public byte[] partJson() {
        return partJson;
    }

    Record part() {
        return part;
    }
}
