package org.heartwood.inventory.cruise;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.accuracy.Accuracy;
import org.heartwood.inventory.allometry.Equation;
import org.heartwood.inventory.treelist.Role;
import org.heartwood.inventory.treelist.TreeList;
import org.heartwood.quantities.MassPerArea;

/** Calculates a tree list in one pass over its rows. */
public final class Cruise {
    private Cruise() {}

    /** How the file would be read, even if it cannot be calculated yet. */
    public static CruiseLayout layout(Path file, CruiseOptions options) {
        try (TreeList list = TreeList.open(file, options.file())) {
            return CruiseLayout.of(list, options);
        }
    }

    public static CruiseResult calculate(Path file, CruiseOptions options) {
        try (TreeList list = TreeList.open(file, options.file())) {
            CruiseLayout layout = CruiseLayout.of(list, options);
            if (!layout.missing().isEmpty()) {
                throw new Refusal(Refusal.Reason.INVALID, layout.missing());
            }
            Explanation explanation = new Explanation();
            Equation equation = explanation.orDefault(
                    "equation", options.equation(), Objects.requireNonNull(layout.equation()), "usual for this layout");
            Tally tally = new Tally(list, equation, Objects.requireNonNull(layout.design()), options, explanation);
            list.readAll(tally::add);
            requireTrees(tally);
            explainReading(list, options, explanation);
            return result(tally, equation, layout, options, explanation);
        }
    }

    /** The trees that a result lacks, each at its row. */
    static List<Fault> leftOut(List<Finding> findings) {
        return findings.stream()
                .filter(Finding::understates)
                .flatMap(finding -> finding.rows().stream()
                        .map(place -> Fault.inCell(
                                place.row(),
                                null,
                                finding.detail()
                                        + (place.species() == null ? "" : " (" + Fault.quote(place.species()) + ")"))))
                .toList();
    }

    private static CruiseResult result(
            Tally tally, Equation equation, CruiseLayout layout, CruiseOptions options, Explanation explanation) {
        List<PlotTally> plots = tally.plots();
        Double plotHectares =
                layout.design() == PlotDesign.Kind.FIXED ? options.design().plotHectares() : null;
        Strata strata = new Strata(plots, options.tract(), plotHectares, explanation);
        double carbonFraction = explanation.orDefault(
                "carbonFraction",
                options.carbonFraction(),
                equation.carbonFraction(),
                "usual with " + equation.publication());
        Estimates estimates = new Estimates(strata, carbonFraction);

        List<CruiseResult.PoolResult> pools = Stream.of(CruiseResult.Pool.values())
                .map(pool -> estimates.pool(pool, options.tract().area()))
                .toList();
        MassPerArea aboveGround = explanation.step(
                "biomass above ground", pools.get(0).biomass(), equation.publication(), equation.form());
        Optional<Accuracy> accuracy = Accuracy.of(
                strata.sample(strata.byPlot(plot -> plot.aboveGround)),
                options.targetPercent(),
                aboveGround.unit().label(),
                explanation);
        pools.forEach(pool -> explanation.step(
                "carbon, " + Labels.of(pool.pool()).replace('-', ' '),
                pool.carbon(),
                "IPCC 2006, Vol. 4",
                "biomass x carbon fraction"));
        return new CruiseResult(
                aboveGround,
                estimates.mean(plot -> plot.trees),
                estimates.mean(plot -> plot.basalArea),
                tally.rowCounts().leftOut() == 0,
                accuracy.orElse(null),
                pools,
                tally.rowCounts(),
                tally.findings(),
                layout,
                estimates.byStratum(),
                estimates.bySpecies(tally.species()),
                plots.stream().map(estimates::plot).toList(),
                explanation.steps(),
                explanation.assumptions());
    }

    /** Zero is a result only for plots that really had no live trees. */
    private static void requireTrees(Tally tally) {
        CruiseResult.RowCounts rows = tally.rowCounts();
        if (rows.read() == 0) {
            throw Refusal.invalid(Fault.of("The file has no rows under its header"));
        }
        if (rows.counted() == 0 && rows.leftOut() > 0) {
            throw new Refusal(Refusal.Reason.INVALID, leftOut(tally.findings()));
        }
    }

    private static void explainReading(TreeList list, CruiseOptions options, Explanation explanation) {
        explanation.include(List.of(), list.assumptions());
        if (Stream.of(Role.STATUS, Role.DEAD, Role.ALIVE).noneMatch(list::has)) {
            explanation.assume(Role.STATUS.parameter(), "none", "without a status column, every tree is live");
        }
        if (!list.has(Role.PLOT) && options.tract().plotCount() == null) {
            explanation.assume(Role.PLOT.parameter(), "none", "without a plot column, the trees are one plot");
        }
    }
}
