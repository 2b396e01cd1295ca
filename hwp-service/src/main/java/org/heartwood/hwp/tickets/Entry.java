package org.heartwood.hwp.tickets;

import org.jspecify.annotations.Nullable;

/** One revision of a ticket in the ledger, with the load that it was valued at on arrival. A void has none. */
public record Entry(
        TicketId id, ScaleTicket ticket, @Nullable Load load) {
    /** Names one revision of one ticket. Its order keeps a hash table fast where keys collide. */
    public record Key(TicketId id, int revision) implements Comparable<Key> {
        public static Key of(ScaleTicket ticket) {
            return new Key(ticket.id(), ticket.revisionNumber());
        }

        @Override
        public int compareTo(Key other) {
            int byId = id.compareTo(other.id);
            return byId != 0 ? byId : Integer.compare(revision, other.revision);
        }
    }

    public int revision() {
        return ticket.revisionNumber();
    }

    public Key key() {
        return new Key(id, revision());
    }
}
