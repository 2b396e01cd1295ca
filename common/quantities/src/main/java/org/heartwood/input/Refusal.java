package org.heartwood.input;

import java.util.List;
import java.util.stream.Collectors;

/** A request that will not be served, with every reason found. Over HTTP it becomes an RFC 9457 problem. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The most faults that one refusal lists. */
    public static final int MAX_FAULTS = 100;

    /** Why, and the HTTP status that says so. */
    public enum Reason {
        INVALID(400),
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        TOO_LARGE(413),
        UNKNOWN_REFERENCE(422),
        OVERLOADED(429),
        UNAVAILABLE(503);

        private final int status;

        Reason(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }

        /** Whether the same request may succeed a moment later. */
        public boolean isTemporary() {
            return this == OVERLOADED || this == UNAVAILABLE;
        }
    }

    private final Reason reason;
    private final transient List<Fault> faults;

    public Refusal(Reason reason, List<Fault> faults) {
        // No stack trace: a refusal is an answer, not a defect.
        super(summary(faults), null, false, false);
        this.reason = reason;
        this.faults = faults.stream().limit(MAX_FAULTS).toList();
    }

    public Refusal(Reason reason, Fault fault) {
        this(reason, List.of(fault));
    }

    public Refusal(Reason reason, String detail) {
        this(reason, Fault.of(detail));
    }

    public static Refusal invalid(Fault fault) {
        return new Refusal(Reason.INVALID, fault);
    }

    public static Refusal invalid(String field, String detail) {
        return invalid(Fault.at(field, detail));
    }

    public static Refusal notFound(String detail) {
        return new Refusal(Reason.NOT_FOUND, detail);
    }

    public static Refusal unknownReference(String field, String detail) {
        return new Refusal(Reason.UNKNOWN_REFERENCE, Fault.at(field, detail));
    }

    public Reason reason() {
        return reason;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The same refusal as seen from an enclosing object; see {@link Fault#under}. */
    public Refusal under(String prefix) {
        return new Refusal(
                reason, faults.stream().map(fault -> fault.under(prefix)).toList());
    }

    private static String summary(List<Fault> faults) {
        String first = faults.stream().limit(3).map(Fault::describe).collect(Collectors.joining("; "));
        return faults.size() > 3 ? first + "; and " + (faults.size() - 3) + " more" : first;
    }
}
