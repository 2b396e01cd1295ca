package org.heartwood.inventory.treelist;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;
import org.heartwood.tables.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a tree's status from a column of codes, or from a yes-or-no column. */
final class Statuses {
    private static final Set<String> PLAINLY_NOT_LIVE =
            Set.of("dead", "snag", "standing dead", "dead standing", "stump", "removed");

    private final Map<String, Status> byCode = new HashMap<>();
    /** By position, the columns that may hold a status under a heading that was not recognised. */
    private final Map<Integer, String> suspects = new HashMap<>();

    private final @Nullable Column codes;
    private final @Nullable Column dead;
    private final @Nullable Column alive;

    Statuses(TreeList list, TreeListOptions options) {
        codes = list.column(Role.STATUS);
        dead = list.column(Role.DEAD);
        alive = list.column(Role.ALIVE);
        learn(Status.LIVE, List.of("live", "alive", "living", "l", "a", "ingrowth", "recruit"));
        learn(Status.DEAD, List.of("dead", "d", "snag", "standing dead", "dead standing"));
        learn(Status.REMOVED, List.of("removed", "cut", "harvested", "felled", "stump"));
        // Outside FIA's own column a digit could mean anything: 1 is as often dead as alive.
        if (list.columns().stream()
                .anyMatch(found -> found.role() == Role.STATUS
                        && Spelling.key(found.header()).equals("statuscd"))) {
            learn(Status.NOT_IN_SAMPLE, List.of("0"));
            learn(Status.LIVE, List.of("1"));
            learn(Status.DEAD, List.of("2"));
            learn(Status.REMOVED, List.of("3"));
        }
        learn(Status.LIVE, options.liveStatus());
        learn(Status.DEAD, options.deadStatus());
        learn(Status.REMOVED, options.removedStatus());
        if (codes == null && dead == null && alive == null) {
            Set<String> ignored =
                    Objects.requireNonNullElse(options.mapping().ignoreColumn(), List.<String>of()).stream()
                            .map(Spelling::key)
                            .collect(Collectors.toSet());
            Set<String> unused = Set.copyOf(list.unusedHeaders());
            List<String> headers = list.headers();
            for (int i = 0; i < headers.size(); i++) {
                if (unused.contains(headers.get(i)) && !ignored.contains(Spelling.key(headers.get(i)))) {
                    suspects.put(i, headers.get(i));
                }
            }
        }
    }

    /** Where two columns disagree, the one that takes the tree out of the live stock is believed. */
    Status of(Row row) {
        refuseHiddenStatus(row);
        Status coded = codes == null ? Status.UNSTATED : coded(row, codes);
        if (coded != Status.LIVE && coded != Status.UNSTATED) {
            return coded;
        }
        Boolean isDead = dead == null ? null : row.flag(dead);
        Boolean isAlive = alive == null ? null : row.flag(alive);
        if (Objects.equals(isDead, true) || Objects.equals(isAlive, false)) {
            return Status.DEAD;
        }
        return isDead != null || isAlive != null ? Status.LIVE : coded;
    }

    /** Without a status column every tree is live, which must not pass for a row that says it is not. */
    private void refuseHiddenStatus(Row row) {
        if (suspects.isEmpty()) {
            return;
        }
        List<String> cells = row.cells();
        for (int i = 0; i < cells.size(); i++) {
            if (PLAINLY_NOT_LIVE.contains(cells.get(i).toLowerCase(Locale.ROOT)) && suspects.containsKey(i)) {
                throw Refusal.invalid(
                        Fault.inCell(
                                row.rowNumber(),
                                suspects.get(i),
                                "says " + Fault.quote(cells.get(i))
                                        + ", but the tree would count as live; name this column in statusColumn, exclude or ignoreColumn"));
            }
        }
    }

    private Status coded(Row row, Column column) {
        String code = row.text(column);
        if (code == null) {
            return Status.UNSTATED;
        }
        Status status = byCode.get(code);
        if (status == null) {
            // A column of codes with gaps in it comes back from pandas as 1.0 and 2.0.
            status = byCode.get(code.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", ""));
            if (status == null) {
                throw row.refusal(
                        column,
                        Fault.quote(code)
                                + " is not a known status; name it in liveStatus, deadStatus or removedStatus");
            }
            byCode.put(code, status);
        }
        return status;
    }

    private void learn(Status status, @Nullable List<String> words) {
        if (words != null) {
            words.forEach(word -> byCode.put(word.toLowerCase(Locale.ROOT), status));
        }
    }
}
