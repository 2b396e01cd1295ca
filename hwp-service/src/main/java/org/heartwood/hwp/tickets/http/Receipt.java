package org.heartwood.hwp.tickets.http;

import java.util.List;
import org.heartwood.hwp.tickets.files.TicketSource;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;

/**
 * The answer to a body of tickets.
 *
 * @param accepted how many Kafka now has; the ledger may yet find one to be a repeat or a conflict
 * @param refused every row that was not sent on
 */
public record Receipt(
        long accepted, List<RefusedRow> refused, @Inline TicketSource.Notes notes) {
    /** {@code row} counts from 1: the item of a list, the row of a table, or the line of a report. */
    public record RefusedRow(long row, List<Fault> errors) {}
}
