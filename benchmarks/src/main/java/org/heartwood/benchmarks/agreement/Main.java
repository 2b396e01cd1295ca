package org.heartwood.benchmarks.agreement;

import java.util.List;
import java.util.Locale;
import org.heartwood.hwp.accounting.agreement.Agreement;
import org.heartwood.hwp.accounting.agreement.Cell;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.input.Labels;

/** Prints the agreement and the worst cells, or with {@code --all} every cell. Exits with 1 if a target is missed. */
public final class Main {
    private static final int WORST = 15;

    private Main() {}

    public static void main(String[] arguments) {
        boolean everyCell = List.of(arguments).equals(List.of("--all"));
        if (arguments.length > 0 && !everyCell) {
            System.err.println("Usage: benchmarks/run agreement [--all]");
            System.exit(2);
        }
        Agreement all = Agreement.measure();
        print("Absolute differences in percentage points. The model was calibrated on these same cells.%n%n");
        print("%-22s %6s %7s %9s %10s %8s%n", "", "cells", "median", "within 3", "within 10", "worst");
        boolean met = true;
        for (Index index : Index.values()) {
            Agreement part = all.where(cell -> cell.rules().index() == index);
            boolean within = part.median() <= Agreement.target(index);
            met &= within;
            summary(Labels.of(index), part);
            print("   target %.0f: %s%n", Agreement.target(index), within ? "met" : "MISSED");
        }
        summary("all", all);
        print("%n%n");
        for (String country : all.cells().stream()
                .map(cell -> cell.modelled().name())
                .distinct()
                .toList()) {
            summary(country, all.where(cell -> cell.modelled().name().equals(country)));
            print("%n");
        }
        print("%n");
        (everyCell ? all.cells() : all.worstFirst().subList(0, WORST)).forEach(Main::cell);
        System.exit(met ? 0 : 1);
    }

    private static void summary(String name, Agreement part) {
        print(
                "%-22s %6d %7.2f %9d %10d %8.1f",
                name,
                part.cells().size(),
                part.median(),
                part.within(3),
                part.within(10),
                part.worstFirst().get(0).difference());
    }

    private static void cell(Cell cell) {
        print(
                "Table %-4s %d-%d %-20s %-17s %-15s %-11s %-9s printed %5s, modelled %7.1f (%s)%n",
                cell.table(),
                cell.period().from(),
                cell.period().to(),
                Labels.of(cell.rules().index()),
                Labels.of(cell.rules().hwpApproach()),
                Labels.of(cell.rules().baseline()),
                Labels.of(cell.rules().assignedAmount()),
                cell.modelled().name(),
                cell.printed(),
                cell.modelledPercent(),
                Labels.of(cell.modelled().status()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on our class path.
    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
