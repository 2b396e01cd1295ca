package org.heartwood.hwp.tickets;

import java.util.Comparator;
import org.heartwood.input.Checks;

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

    @Override
    public int compareTo(TicketId other) {
        return ORDER.compare(this, other);
    }
}
