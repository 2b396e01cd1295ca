package org.heartwood.hwp.tickets.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.heartwood.hwp.tickets.Entry;
import org.heartwood.hwp.tickets.ScaleTicket;
import org.heartwood.hwp.tickets.Valuer;
import org.heartwood.hwp.tickets.files.TicketSource.Candidate;
import org.heartwood.hwp.tickets.http.Receipt.RefusedRow;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Parts the rows of one body into those to send on and those that the ledger would be sure to refuse. */
final class Screening {
    private static final int MAX_REFUSED = 10_000;
    private static final int MAX_FAULTS_PER_ROW = 10;
    private static final int LOOKUP = 1_000;

    private final @Nullable Valuer valuer;
    private final Function<Set<Entry.Key>, Set<Entry.Key>> mayBeStored;
    private final Consumer<ScaleTicket> accepted;
    private final List<RefusedRow> refused = new ArrayList<>();
    private final List<Unvalued> unvalued = new ArrayList<>();

    /** A ticket that today's settings do not cover. It may still be a repeat of one that yesterday's did. */
    private record Unvalued(ScaleTicket ticket, RefusedRow refusal) {}

    /** Without a {@code valuer}, only the form of each ticket is checked. */
    Screening(
            @Nullable Valuer valuer,
            Function<Set<Entry.Key>, Set<Entry.Key>> mayBeStored,
            Consumer<ScaleTicket> accepted) {
        this.valuer = valuer;
        this.mayBeStored = mayBeStored;
        this.accepted = accepted;
    }

    void take(Candidate candidate) {
        ScaleTicket ticket;
        try {
            ticket = candidate.ticket().get();
        } catch (Refusal refusal) {
            refuse(row(candidate, refusal));
            return;
        }
        try {
            if (valuer != null) {
                valuer.value(ticket);
            }
            accepted.accept(ticket);
        } catch (Refusal refusal) {
            unvalued.add(new Unvalued(ticket, row(candidate, refusal)));
            if (unvalued.size() == LOOKUP) {
                settleUnvalued();
            }
        }
    }

    /** The refused rows, in order. */
    List<RefusedRow> finish() {
        settleUnvalued();
        refused.sort(Comparator.comparingLong(RefusedRow::row));
        return refused;
    }

    static List<Fault> faults(List<RefusedRow> rows) {
        return rows.stream()
                .flatMap(row -> row.errors().stream())
                .limit(Refusal.MAX_FAULTS)
                .toList();
    }

    private void settleUnvalued() {
        Set<Entry.Key> stored = mayBeStored.apply(Set.copyOf(
                unvalued.stream().map(row -> Entry.Key.of(row.ticket())).toList()));
        for (Unvalued row : unvalued) {
            if (stored.contains(Entry.Key.of(row.ticket()))) {
                accepted.accept(row.ticket());
            } else {
                refuse(row.refusal());
            }
        }
        unvalued.clear();
    }

    private void refuse(RefusedRow row) {
        refused.add(row);
        if (refused.size() > MAX_REFUSED) {
            List<Fault> faults = new ArrayList<>(faults(refused));
            faults.add(0, Fault.of("More than 10,000 rows are refused, so none of the file was taken"));
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
    }

    private static RefusedRow row(Candidate candidate, Refusal refusal) {
        return new RefusedRow(
                candidate.row(),
                refusal.faults().stream()
                        .limit(MAX_FAULTS_PER_ROW)
                        .map(candidate.place())
                        .toList());
    }
}
