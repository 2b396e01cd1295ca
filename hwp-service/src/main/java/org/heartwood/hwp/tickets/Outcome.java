package org.heartwood.hwp.tickets;

import java.util.List;
import java.util.stream.Collectors;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** What became of one record. A refusal has a {@code reason}. */
public record Outcome(Kind outcome, @Nullable String reason) {
    private static final int MAX_REASON = 2_000;

    static final Outcome ENTERED = new Outcome(Kind.ENTERED, null);
    static final Outcome SUPERSEDED = new Outcome(Kind.SUPERSEDED, null);
    static final Outcome REPEAT = new Outcome(Kind.REPEAT, null);

    /** The first three are in the ledger, and the rest are refusals. */
    public enum Kind {
        /** It is now the ticket's highest revision. */
        ENTERED,
        /** A higher revision was there first, so it is only history. */
        SUPERSEDED,
        REPEAT,
        UNREADABLE,
        INVALID,
        CONFLICT
    }

    public static Outcome refused(Kind kind, Refusal refusal) {
        String reason = refusal.faults().stream().map(Outcome::describe).collect(Collectors.joining("; "));
        // The reason quotes the record, which may hold characters that no column or header can.
        String printable =
                reason.substring(0, Math.min(reason.length(), MAX_REASON)).replaceAll("[\\p{Cc}\\p{Cs}]", "?");
        return new Outcome(kind, printable);
    }

    public boolean isRefusal() {
        return reason != null;
    }

    private static String describe(Fault fault) {
        List<String> accepted = fault.accepted();
        return fault.describe() + (accepted == null ? "" : " (accepted: " + String.join(", ", accepted) + ")");
    }
}
