package org.heartwood.hwp.products.pools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.decay.Yearly;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.pools.DiscardFates.Split;
import org.heartwood.hwp.products.pools.Model.Use;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a request into a figure for every end use and year. */
final class ModelBuilder {
    private static final double EXACT = 1e-9;

    private final PoolRequest request;
    private final Explanation explanation;
    private final List<EndUse> endUses;
    private final Years years;

    ModelBuilder(PoolRequest request, Explanation explanation) {
        this.request = request;
        this.explanation = explanation;
        // In order of name, so that the order of the request changes no digit of the result.
        endUses = request.endUses().stream()
                .sorted(Comparator.comparing(EndUse::name))
                .toList();
        BitSet given = new BitSet();
        orNone(request.harvest()).forEach(entry -> given.set(entry.year()));
        endUses.forEach(use -> orNone(use.inflows()).forEach(entry -> given.set(entry.year())));
        years = Years.of(given.stream(), request.options().endYear());
        String gaps = years.where(year -> !given.get(year));
        if (!gaps.isEmpty()) {
            explanation.assume("inflows", "0", "None is given for " + gaps);
        }
    }

    Model build() {
        boolean inflowDecays = explanation.orDefault(
                "inflowDecaysInFirstYear",
                request.options().inflowDecaysInFirstYear(),
                true,
                "As in the IPCC's equation");
        List<double[]> inflows = inflows();
        List<Model.Stream> streams = new ArrayList<>();
        for (Material material : List.of(Material.WOOD, Material.PAPER)) {
            List<Use> uses = uses(material, inflows);
            if (!uses.isEmpty()) {
                streams.add(stream(material, uses));
            }
        }
        return new Model(years, streams, uses(Material.FUEL, inflows), inflowDecays);
    }

    private List<Use> uses(Material material, List<double[]> inflows) {
        List<Use> uses = new ArrayList<>();
        for (int u = 0; u < endUses.size(); u++) {
            EndUse use = endUses.get(u);
            if (use.material() == material) {
                uses.add(new Use(use.name(), Objects.requireNonNullElse(use.halfLifeYears(), 0.0), inflows.get(u)));
            }
        }
        return uses;
    }

    private List<double[]> inflows() {
        double[] harvest = years.spread(orNone(request.harvest()));
        List<double[]> shares = endUses.stream().map(this::shares).toList();
        double[] sums = new double[years.count()];
        for (double[] share : shares) {
            Arrays.setAll(sums, i -> sums[i] + share[i]);
        }
        requireWhole(harvest, sums);
        List<double[]> inflows = new ArrayList<>();
        for (int u = 0; u < endUses.size(); u++) {
            double[] inflow = years.spread(orNone(endUses.get(u).inflows()));
            for (int i = 0; i < inflow.length; i++) {
                inflow[i] += harvest[i] == 0 ? 0 : harvest[i] * shares.get(u)[i] / sums[i];
            }
            inflows.add(inflow);
        }
        return inflows;
    }

    private double[] shares(EndUse use) {
        double[] shares = new double[years.count()];
        Arrays.fill(shares, Objects.requireNonNullElse(use.share(), 0.0));
        List<Yearly> changes = orNone(use.shares()).stream()
                .sorted(Comparator.comparingInt(Yearly::year))
                .toList();
        for (int c = 0; c < changes.size(); c++) {
            int until = c + 1 < changes.size() ? index(changes.get(c + 1).year()) : shares.length;
            Arrays.fill(
                    shares, index(changes.get(c).year()), until, changes.get(c).value());
        }
        return shares;
    }

    private int index(int year) {
        return Math.max(0, Math.min(years.count(), year - years.first()));
    }

    private void requireWhole(double[] harvest, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            double error = harvest[i] == 0 ? 0 : Math.abs(sums[i] - 1);
            if (error > DiscardFates.ROUNDING) {
                throw Refusal.invalid(
                        "endUses",
                        "the shares of the harvest must add up to 1, but in " + (years.first() + i) + " come to "
                                + Checks.plain(Math.rint(sums[i] * 1e6) / 1e6));
            } else if (error > EXACT) {
                explanation.assume("shares", "scaled to add up to 1", "They were within rounding of it");
            }
        }
    }

    private Model.Stream stream(Material material, List<Use> uses) {
        String name = Labels.of(material);
        Discards discards = material == Material.WOOD ? request.wood() : request.paper();
        if (discards == null) {
            throw Refusal.invalid(name, "is required, with the fates of discarded " + name);
        }
        TreeMap<Integer, Split> changes = new TreeMap<>();
        discards.fates().forEach(fates -> changes.put(fates.from(), fates.split()));
        if (changes.values().stream().anyMatch(split -> Math.abs(split.sum() - 1) > EXACT)) {
            explanation.assume(name + "/fates", "scaled to add up to 1", "They were within rounding of it");
        }
        List<Split> fates = new ArrayList<>();
        for (int i = 0; i < years.count(); i++) {
            Map.Entry<Integer, Split> inForce = changes.floorEntry(years.first() + i);
            if (inForce == null && hasInflow(uses, i)) {
                throw Refusal.invalid(
                        name + "/fates",
                        "the fates of " + name + " start in " + changes.firstKey() + ", but it has an inflow in "
                                + (years.first() + i));
            }
            // Before its first inflow a material has no discards, so any fates will do.
            fates.add(inForce == null ? Split.EMITTED : inForce.getValue());
        }
        return new Model.Stream(material, uses, DiscardParameters.of(material, discards, explanation), fates);
    }

    private static boolean hasInflow(List<Use> uses, int index) {
        return uses.stream().anyMatch(use -> use.inflow[index] > 0);
    }

    private static List<Yearly> orNone(@Nullable List<Yearly> series) {
        return series == null ? List.of() : series;
    }
}
