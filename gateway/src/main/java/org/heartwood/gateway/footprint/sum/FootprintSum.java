package org.heartwood.gateway.footprint.sum;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heartwood.contracts.footprints.Parts;
import org.heartwood.explain.Explanation;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.gateway.footprint.request.FossilEmission;
import org.heartwood.gateway.footprint.request.Material;
import org.heartwood.gateway.footprint.request.UncertaintyMethod;
import org.heartwood.gateway.footprint.result.Assessment;
import org.heartwood.gateway.footprint.result.Interval;
import org.heartwood.gateway.footprint.result.InventoryView;
import org.heartwood.gateway.footprint.result.MaterialAssessment;
import org.heartwood.gateway.footprint.result.Versions;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;
import org.jspecify.annotations.Nullable;

/** A product's footprint: the sum of its materials' terms and its fossil emissions. */
public final class FootprintSum {
    /** Rises with any change in this package that could change a result. */
    private static final String METHOD = "footprint-1";

    private final Assessment assessment;
    private final List<Dependency> dependencies;
    private final Sum sum;

    private FootprintSum(Assessment assessment, List<Dependency> dependencies, Sum sum) {
        this.assessment = assessment;
        this.dependencies = dependencies;
        this.sum = sum;
    }

    /** A total with its 95% interval. */
    public record Estimate(Co2e total, Interval interval) {}

    public static FootprintSum of(FootprintRequest request, Findings findings) {
        References.check(request, findings);
        List<Term> terms = new ArrayList<>();
        List<MaterialAssessment> materials = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Set<Dependency> dependencies = new LinkedHashSet<>();
        for (int i = 0; i < request.materials().size(); i++) {
            Material material = request.materials().get(i);
            MaterialSum.Result result =
                    MaterialSum.of(i, material, findings.materials().get(i));
            terms.addAll(result.terms());
            materials.add(result.assessment());
            warnings.addAll(result.warnings());
            dependencies.addAll(
                    Dependency.of(material.origin(), findings.materials().get(i)));
        }
        terms.addAll(fossilTerms(request.fossilOrNone()));

        Sum sum = new Sum(terms);
        Estimate estimate = estimate(sum, request.uncertainty());
        Parts parts = sum.parts();
        Explanation why = explain(request, findings, parts, estimate.total());
        Assessment assessment = new Assessment(
                request.product(),
                findings.timeHorizonYears(),
                estimate.total(),
                parts,
                estimate.interval(),
                inventoryView(sum, materials),
                materials,
                why.steps(),
                why.assumptions(),
                List.copyOf(warnings),
                new Versions(
                        dependencies.stream().map(Dependency::used).distinct().toList(),
                        METHOD,
                        findings.gwpBioFactorSet(),
                        findings.emissionFactorSet()));
        return new FootprintSum(assessment, List.copyOf(dependencies), sum);
    }

    public Assessment assessment() {
        return assessment;
    }

    public List<Dependency> dependencies() {
        return dependencies;
    }

    /** This footprint less another. The errors that they share cancel, so it can be surer than either. */
    public Estimate minus(FootprintSum other, @Nullable UncertaintyMethod method) {
        return estimate(sum.minus(other.sum), method);
    }

    private static List<Term> fossilTerms(List<FossilEmission> fossil) {
        List<Term> terms = new ArrayList<>();
        for (FossilEmission item : fossil) {
            Term.Input input = Term.Input.factor(
                    "fossil emissions of " + item.name(), item.emissions().uncertaintyPercent(), terms.size(), item);
            terms.add(new Term(Term.Part.FOSSIL, item.emissions().in(Co2e.Unit.KILOGRAM), List.of(input)));
        }
        return terms;
    }

    private static Estimate estimate(Sum sum, @Nullable UncertaintyMethod method) {
        if (method instanceof UncertaintyMethod.MonteCarlo settings) {
            Interval interval = SampledSum.interval(sum, settings);
            return new Estimate(
                    interval.contributions().isEmpty()
                            ? sum.total()
                            : sum.total(
                                    (interval.upper().value() - interval.lower().value()) / 2),
                    interval);
        }
        return new Estimate(sum.total(), sum.interval());
    }

    private static InventoryView inventoryView(Sum sum, List<MaterialAssessment> materials) {
        Carbon carbon = materials.stream()
                .map(MaterialAssessment::carbon)
                .reduce(Carbon.of(0, Carbon.Unit.KILOGRAM), Carbon::plus);
        return new InventoryView(
                sum.only(Term.Part.FOSSIL, Term.Part.LAND_USE_CHANGE).total(),
                carbon.asCo2().times(-1).to(Co2e.Unit.KILOGRAM),
                carbon);
    }

    private static Explanation explain(FootprintRequest request, Findings findings, Parts parts, Co2e total) {
        Explanation why = new Explanation();
        why.include(List.of(), findings.assumptions());
        if (request.fossilOrNone().isEmpty()) {
            why.assume("fossil", "0 kgCO2e", "none were stated, so the total holds no processing or transport");
        }
        if (findings.timeHorizonYears() != 100
                && (parts.fossil().value() != 0 || parts.landUseChange().value() != 0)) {
            why.assume(
                    "timeHorizonYears",
                    "biogenic parts only",
                    "fossil emissions and land-use change count in full, as a release in the first year");
        }
        why.step("forest carbon gap", parts.forestCarbonGap(), MaterialSum.QUANTIS, "eq. 1, over the materials");
        why.step("product storage", parts.productStorage(), MaterialSum.QUANTIS, "eq. 1, over the materials");
        why.step("land-use change", parts.landUseChange(), MaterialSum.OURS, "sum over the materials");
        why.step("fossil", parts.fossil(), MaterialSum.OURS, "sum of the stated emissions");
        why.step("total", total, MaterialSum.QUANTIS, "eq. 1, plus land-use change");
        return why;
    }
}
