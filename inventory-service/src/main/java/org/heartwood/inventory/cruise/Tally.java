package org.heartwood.inventory.cruise;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.allometry.Equation;
import org.heartwood.inventory.treelist.KnownLayout;
import org.heartwood.inventory.treelist.Role;
import org.heartwood.inventory.treelist.Status;
import org.heartwood.inventory.treelist.TreeList;
import org.heartwood.inventory.treelist.TreeRow;

/** Takes a file's rows one by one, and keeps sums by plot and by species. */
final class Tally {
    private static final int MOST_ROWS = 2_000_000;
    private static final int MOST_PLOTS = 100_000;
    private static final int MOST_SPECIES = 10_000;

    private final Equation equation;
    private final boolean fia;
    private final boolean expectsStatus;
    private final Expansion expansion;
    private final Weigher weigher;
    private final Findings findings = new Findings();
    private final Map<PlotTally.Key, PlotTally> plots = new LinkedHashMap<>();
    private final Map<String, Taxon> taxa = new HashMap<>();
    private final Map<String, SpeciesTally> species = new HashMap<>();
    private final Map<Fate, int[]> fates = new EnumMap<>(Fate.class);
    private int rows;

    private enum Fate {
        COUNTED,
        LEFT_OUT,
        DEAD,
        REMOVED,
        NOT_IN_SAMPLE,
        EXCLUDED,
        NO_TREE
    }

    Tally(TreeList list, Equation equation, PlotDesign.Kind design, CruiseOptions options, Explanation explanation) {
        this.equation = equation;
        fia = list.layout() == KnownLayout.FIA && design == PlotDesign.Kind.EXPANSION_COLUMN;
        // In a column headed "dead", a blank is the usual way to say no.
        expectsStatus = list.has(Role.STATUS) || list.has(Role.ALIVE);
        expansion = new Expansion(design, options.design(), list);
        weigher = new Weigher(equation, options, findings, explanation);
    }

    void add(TreeRow tree) {
        limit(++rows, MOST_ROWS, "rows");
        PlotTally plot = plots.computeIfAbsent(PlotTally.Key.of(tree), key -> new PlotTally(key, plots.size()));
        limit(plots.size(), MOST_PLOTS, "plots");
        Fate fate = tree.isExcluded() ? Fate.EXCLUDED : byStatus(tree, plot);
        if (fate == Fate.LEFT_OUT) {
            plot.leftOut++;
        }
        fates.computeIfAbsent(fate, key -> new int[1])[0]++;
    }

    List<PlotTally> plots() {
        return List.copyOf(plots.values());
    }

    Collection<SpeciesTally> species() {
        return species.values();
    }

    List<Finding> findings() {
        return findings.all();
    }

    CruiseResult.RowCounts rowCounts() {
        return new CruiseResult.RowCounts(
                rows,
                count(Fate.COUNTED),
                count(Fate.LEFT_OUT),
                count(Fate.DEAD),
                count(Fate.REMOVED),
                count(Fate.NOT_IN_SAMPLE),
                count(Fate.EXCLUDED),
                count(Fate.NO_TREE));
    }

    private Fate byStatus(TreeRow tree, PlotTally plot) {
        Status status = tree.status();
        return switch (status) {
            case DEAD -> Fate.DEAD;
            case REMOVED -> Fate.REMOVED;
            case NOT_IN_SAMPLE -> Fate.NOT_IN_SAMPLE;
            case LIVE, UNSTATED -> live(tree, plot, status);
        };
    }

    private Fate live(TreeRow tree, PlotTally plot, Status status) {
        Double diameter = tree.diameter();
        if (diameter == null && status == Status.UNSTATED && tree.namesNoTree()) {
            return report(Finding.Kind.EMPTY_PLOT, tree, Fate.NO_TREE);
        }
        if (fia && tree.expansion() == null) {
            return report(Finding.Kind.NO_LONGER_TALLIED, tree, Fate.NOT_IN_SAMPLE);
        }
        if (diameter == null) {
            return report(Finding.Kind.NO_DIAMETER, tree, Fate.LEFT_OUT);
        }
        Double each = expansion.of(tree, diameter);
        Double count = tree.count();
        if (each == null || count == null) {
            return report(Finding.Kind.NO_EXPANSION, tree, Fate.LEFT_OUT);
        }
        Taxon taxon = taxa.computeIfAbsent(
                Objects.requireNonNullElse(tree.species(), ""), written -> Taxon.of(written, equation));
        limit(taxa.size(), MOST_SPECIES, "species names");
        Double kilograms = weigher.aboveGround(tree, taxon, diameter);
        if (kilograms == null) {
            return Fate.LEFT_OUT;
        }

        double treesPerHectare = each * count;
        double aboveGround = kilograms / 1000 * treesPerHectare;
        plot.counted++;
        plot.trees += treesPerHectare;
        plot.basalArea += Expansion.basalArea(diameter) * treesPerHectare;
        plot.aboveGround += aboveGround;
        plot.belowGround += aboveGround * weigher.rootRatio(taxon, diameter);
        species.computeIfAbsent(taxon.name(), name -> new SpeciesTally(taxon)).add(plot, aboveGround);
        return status == Status.UNSTATED && expectsStatus
                ? report(Finding.Kind.STATUS_BLANK, tree, Fate.COUNTED)
                : Fate.COUNTED;
    }

    private Fate report(Finding.Kind kind, TreeRow tree, Fate fate) {
        findings.add(kind, tree);
        return fate;
    }

    private int count(Fate fate) {
        return fates.getOrDefault(fate, new int[1])[0];
    }

    private static void limit(int count, int most, String what) {
        if (count > most) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The file is over the limit of " + most + " " + what);
        }
    }
}
