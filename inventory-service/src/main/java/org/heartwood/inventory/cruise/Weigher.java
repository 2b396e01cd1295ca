package org.heartwood.inventory.cruise;

import java.util.Objects;
import org.heartwood.explain.Explanation;
import org.heartwood.inventory.allometry.Chave;
import org.heartwood.inventory.allometry.DiameterCurve;
import org.heartwood.inventory.allometry.Equation;
import org.heartwood.inventory.stock.Roots;
import org.heartwood.inventory.treelist.TreeRow;
import org.jspecify.annotations.Nullable;

/** Weighs a live tree from its own row and the options, and from nothing else in the file. */
final class Weigher {
    private static final double VERY_LARGE_DIAMETER = 250;

    private final Equation equation;
    private final CruiseOptions options;
    private final Findings findings;
    private final Chave.WithoutHeight withoutHeight;
    /** Null where the equation gives each tree its own. */
    private final @Nullable Double rootRatio;

    Weigher(Equation equation, CruiseOptions options, Findings findings, Explanation explanation) {
        this.equation = equation;
        this.options = options;
        this.findings = findings;
        withoutHeight = Chave.withoutHeight(equation);
        if (equation == Equation.JENKINS_2003 && options.rootRatio() == null) {
            explanation.assume("rootRatio", "by diameter", "the coarse-root equations of " + equation.publication());
            rootRatio = null;
        } else {
            rootRatio = Roots.ratio(options.rootRatio(), explanation);
        }
    }

    /** Dry kg above ground. Null, with a finding, for a tree that cannot be weighed. */
    @Nullable
    Double aboveGround(TreeRow tree, Taxon taxon, double diameter) {
        Double kilograms =
                equation.isTropical() ? byWoodDensity(tree, taxon, diameter) : bySpecies(tree, taxon, diameter);
        if (kilograms != null && diameter > VERY_LARGE_DIAMETER) {
            findings.add(Finding.Kind.VERY_LARGE, tree);
        }
        return kilograms;
    }

    double rootRatio(Taxon taxon, double diameter) {
        return rootRatio != null
                ? rootRatio
                : Objects.requireNonNull(taxon.roots()).at(diameter);
    }

    private @Nullable Double bySpecies(TreeRow tree, Taxon taxon, double diameter) {
        DiameterCurve curve = taxon.curve();
        if (curve == null) {
            findings.add(taxon.unusable(), tree);
            return null;
        }
        if (curve.borrowed()) {
            findings.add(Finding.Kind.BORROWED_EQUATION, tree);
        }
        if (!curve.covers(diameter)) {
            findings.add(Finding.Kind.EXTRAPOLATED, tree);
        }
        return curve.kilograms(diameter);
    }

    private @Nullable Double byWoodDensity(TreeRow tree, Taxon taxon, double diameter) {
        Double height = equation == Equation.CHAVE_2014 ? tree.height() : null;
        Double stress = options.environmentalStress();
        if (height == null && stress == null) {
            findings.add(Finding.Kind.NO_HEIGHT, tree);
            return null;
        }
        Double density = woodDensity(tree, taxon);
        if (density == null) {
            return null;
        }
        if (height != null) {
            return Chave.kilograms(density, diameter, height);
        }
        if (equation == Equation.CHAVE_2014) {
            findings.add(Finding.Kind.WITHOUT_HEIGHT, tree);
        }
        return withoutHeight.kilograms(density, diameter, Objects.requireNonNull(stress));
    }

    /** The row's own; else the query's; else the species table's. */
    private @Nullable Double woodDensity(TreeRow tree, Taxon taxon) {
        Double own = tree.woodDensity();
        if (own != null) {
            return own;
        }
        if (options.woodDensity() != null) {
            findings.add(Finding.Kind.STATED_WOOD_DENSITY, tree);
            return options.woodDensity();
        }
        Double listed = taxon.species() == null ? null : taxon.species().specificGravity();
        findings.add(listed == null ? Finding.Kind.NO_WOOD_DENSITY : Finding.Kind.TABLE_WOOD_DENSITY, tree);
        return listed;
    }
}
