package org.heartwood.hwp.accounting.agreement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.studies.AssignedAmount;
import org.heartwood.hwp.accounting.studies.Baseline;
import org.heartwood.hwp.accounting.studies.HwpApproach;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Period;
import org.heartwood.hwp.accounting.studies.Rules;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.hwp.accounting.studies.StudyRequest;
import org.heartwood.hwp.accounting.studies.World;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;

/** Cells of Tables 2 to 4. The model was calibrated on the same cells, so this is a fit and not a validation. */
public record Agreement(List<Cell> cells) {
    public static Agreement measure() {
        Map<Period, Study> studies = new HashMap<>();
        List<Cell> cells = new ArrayList<>();
        for (Row row :
                ReferenceData.load(Agreement.class, "published-changes.csv").map(Function.identity())) {
            Period period =
                    new Period(row.requireInteger(Column.required("from")), row.requireInteger(Column.required("to")));
            Rules rules = new Rules(
                    row.requireChoice(Column.required("index"), Index.class),
                    row.requireChoice(Column.required("hwp approach"), HwpApproach.class),
                    row.requireChoice(Column.required("baseline"), Baseline.class),
                    row.requireChoice(Column.required("assigned amount"), AssignedAmount.class));
            Study study = studies.computeIfAbsent(
                    period, wanted -> Study.of(StudyRequest.everyCombination(World.MATTHEWS_HEATON, wanted)));
            for (Outcome outcome : study.under(rules).countries()) {
                String printed = row.requireText(Column.required(outcome.name()));
                cells.add(new Cell(row.requireText(Column.required("table")), period, rules, printed, outcome));
            }
        }
        return new Agreement(List.copyOf(cells));
    }

    /** The median difference, in points, that we hold an index to. */
    public static double target(Index index) {
        return index.countsNewForestOnly() ? 6 : 3;
    }

    public Agreement where(Predicate<Cell> wanted) {
        return new Agreement(cells.stream().filter(wanted).toList());
    }

    public double median() {
        double[] sorted = cells.stream().mapToDouble(Cell::difference).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public int within(double points) {
        return where(cell -> cell.difference() <= points).cells.size();
    }

    public List<Cell> worstFirst() {
        return cells.stream()
                .sorted(Comparator.comparingDouble(Cell::difference).reversed())
                .toList();
    }
}
