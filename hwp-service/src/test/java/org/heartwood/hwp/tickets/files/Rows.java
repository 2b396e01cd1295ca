package org.heartwood.hwp.tickets.files;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.input.Refusal;

/** Everything that a source gave. */
record Rows(List<ScaleTicket> tickets, List<String> faults, TicketSource.Notes notes) {
    static Rows of(TicketSource source) {
        List<ScaleTicket> tickets = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        TicketSource.Notes notes = source.read(row -> {
            try {
                tickets.add(row.ticket().get());
            } catch (Refusal refusal) {
                refusal.faults()
                        .forEach(fault -> faults.add(row.place().apply(fault).describe()));
            }
        });
        return new Rows(tickets, faults, notes);
    }
}
