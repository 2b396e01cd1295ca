package org.heartwood.gwpbio.materials;

import org.heartwood.contracts.gwpbio.BiogenicQuery.Source;
import org.heartwood.contracts.gwpbio.Extraction;
import org.heartwood.contracts.gwpbio.ExtractionSpec;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;

/** FE, the forest carbon that is charged to each unit of carbon in a material (Quantis 2020, chapter 5). */
public final class ExtractionFactor {
    private static final String QUANTIS = "Quantis 2020";
    private static final String CHAPTER = "chapter 5";

    private ExtractionFactor() {}

    public static double of(Source source, ExtractionSpec spec, Explanation explanation) {
        boolean fromForest = source == Source.MANAGED_FOREST || source == Source.CLEARED_FOREST;
        Double stated = spec.extractionFactor();
        Extraction mode = spec.extraction();
        double factor;
        if (stated != null) {
            factor = stated;
        } else if (mode != null) {
            factor = of(mode, explanation);
        } else if (fromForest) {
            factor = explanation.orDefault("extractionFactor", null, 1.0, "Mass balance (Quantis 2020, chapter 5)");
        } else {
            factor = 0;
        }
        if (!fromForest && factor != 0) {
            throw Refusal.invalid(
                    stated != null ? "extractionFactor" : "extraction",
                    "a " + Labels.of(source) + " material takes nothing from a forest, so its extraction factor is 0,"
                            + " not " + Checks.plain(factor));
        }
        return explanation.step("Extraction factor FE", factor, Step.NO_UNIT, QUANTIS, CHAPTER);
    }

    private static double of(Extraction mode, Explanation explanation) {
        if (mode instanceof Extraction.Economic economic) {
            return economic(economic, explanation);
        }
        if (mode instanceof Extraction.Specific specific) {
            return specific.factor();
        }
        return mode instanceof Extraction.MassBalance ? 1 : 0;
    }

    private static double economic(Extraction.Economic batch, Explanation explanation) {
        double revenue = batch.product().revenue();
        double otherRevenue = batch.coProducts().stream()
                .mapToDouble(Extraction.Output::revenue)
                .sum();
        double share = revenue / (revenue + otherRevenue);
        double extracted =
                batch.carbonExtracted().tonnes() / batch.carbonInProduct().tonnes();
        explanation.step("The product's share of revenue", share, Step.NO_UNIT, QUANTIS, CHAPTER);
        explanation.step("Carbon extracted per carbon in the product", extracted, Step.NO_UNIT, QUANTIS, CHAPTER);
        double factor = share * extracted;
        if (Double.isNaN(factor) || factor > Extraction.MAX_FACTOR) {
            throw Refusal.invalid(
                    "extraction",
                    "gives an extraction factor above the limit of " + Checks.plain(Extraction.MAX_FACTOR)
                            + "; check the units of its carbon");
        }
        return factor;
    }
}
