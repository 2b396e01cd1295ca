package org.heartwood.hwp.tickets;

import java.util.Comparator;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** What makes two tickets of a tenant the same load. Both parts are keys, which {@link #of} makes from any spelling. */
public record TicketId(String mill, String number) implements Comparable<TicketId> {
    private static final Comparator<TicketId> ORDER =
            Comparator.comparing(TicketId::mill).thenComparing(TicketId::number);

    public static TicketId of(String mill, String number) {
        return new TicketId(Codes.key(mill), Codes.key(number));
    }

    /** For a mill and number that do not come from a {@link ScaleTicket}, which checks its own. */
    public static void check(String mill, String ticket) {
        Checks checks = new Checks();
        Codes.check(checks, "mill", mill);
        Codes.check(checks, "ticket", ticket);
        checks.verify();
    }

    /** A record's own hash collides often for numbered mills with consecutive tickets. */
    @Override
    public int hashCode() {
        return mill.hashCode() * 0x9E3779B1 + number.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TicketId id && mill.equals(id.mill) && number.equals(id.number);
    }

    @Override
    public int compareTo(TicketId other) {
        return ORDER.compare(this, other);
    }
}
