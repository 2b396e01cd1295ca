package org.heartwood.gateway.footprint.sum;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.contracts.factors.FactorAnswer;
import org.heartwood.contracts.gwpbio.BiogenicAnswer;
import org.heartwood.contracts.hwp.HarvestAnswer;
import org.heartwood.contracts.inventory.StandAnswer;
import org.heartwood.contracts.inventory.StandMeasured;
import org.heartwood.explain.Explanation;
import org.heartwood.gateway.footprint.request.Clearing;
import org.heartwood.gateway.footprint.request.Material;
import org.heartwood.gateway.footprint.request.Origin;
import org.heartwood.gateway.footprint.result.Factors;
import org.heartwood.gateway.footprint.result.Harvest;
import org.heartwood.gateway.footprint.result.MaterialAssessment;
import org.heartwood.gateway.footprint.result.MaterialVersions;
import org.heartwood.gateway.footprint.result.StandStock;
import org.heartwood.gateway.footprint.sum.Term.Input;
import org.heartwood.gateway.footprint.sum.Term.Part;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;

/** One material's terms of the footprint: Quantis 2020 eq. 1, and land-use change. */
final class MaterialSum {
    static final String QUANTIS = "Quantis 2020";
    static final String OURS = "Heartwood manual, The combined footprint";

    private static final double CARBON_FRACTION = 0.5;

    private final Material material;
    private final Findings.OfMaterial found;
    private final Input amount;
    private final Explanation why = new Explanation();
    private final List<Term> terms = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Its position tells a material's amount from that of another which is described alike. */
    private MaterialSum(int position, Material material, Findings.OfMaterial found) {
        this.material = material;
        this.found = found;
        this.amount = Input.factor(
                "amount of " + material.name(),
                material.amount().dry().uncertaintyPercent(),
                position,
                material.amount());
    }

    record Result(MaterialAssessment assessment, List<Term> terms, List<String> warnings) {}

    static Result of(int position, Material material, Findings.OfMaterial found) {
        return new MaterialSum(position, material, found).calculate();
    }

    private Result calculate() {
        BiogenicAnswer.Item biogenic = found.biogenic();
        Mass dryMass = dryMass();
        double carbonFraction = why.orDefault(
                "carbonFraction", material.carbonFraction(), CARBON_FRACTION, "the usual share of carbon in dry wood");
        Carbon carbon = why.step(
                "carbon in the material",
                dryMass.carbon(carbonFraction).to(Carbon.Unit.KILOGRAM),
                OURS,
                "dry mass x carbon fraction");
        why.include(biogenic.steps(), biogenic.assumptions());
        Carbon extracted = why.step("carbon extracted", carbon.times(biogenic.extractionFactor()), QUANTIS, "eq. 20");

        if (material.origin() instanceof Origin.ManagedForest managed) {
            forestCarbonGap(managed, extracted);
        }
        productStorage(carbon);
        Factors.LandUseChange landUse = material.origin()
                .clearing()
                .map(clearing -> landUseChange(clearing, extracted))
                .orElse(null);

        Sum sum = new Sum(terms);
        MaterialAssessment assessment = new MaterialAssessment(
                material.name(),
                dryMass,
                carbon,
                sum.total(),
                sum.parts(),
                new Factors(
                        carbonFraction,
                        biogenic.extractionFactor(),
                        biogenic.gwpBioForest(),
                        biogenic.gwpBioProduct(),
                        biogenic.gwpBioLandfillMethane(),
                        biogenic.gtpBioForest(),
                        biogenic.gtpBioProduct(),
                        landUse),
                stand(),
                harvest(),
                why.steps(),
                why.assumptions(),
                versions());
        return new Result(assessment, terms, warnings);
    }

    private Mass dryMass() {
        if (material.amount().volume() != null && material.amount().moisturePercent() == null) {
            why.assume("moisturePercent", "0", "the density is taken as dry mass per volume");
        }
        String equation = material.amount().dryMass() != null ? "as stated" : "mass / (1 + moisture)";
        return why.step("dry mass", material.amount().dry().to(Mass.Unit.KILOGRAM), OURS, equation);
    }

    private void forestCarbonGap(Origin.ManagedForest origin, Carbon extracted) {
        Co2e gap = extracted.asCo2().times(requireNonNull(found.biogenic().gwpBioForest()));
        Input factor = Input.factor(
                "GWPbio,forest of " + material.name(),
                found.biogenic().gwpBioForestUncertaintyPercent(),
                origin.forest());
        add(
                Part.FOREST_CARBON_GAP,
                "forest carbon gap",
                gap,
                QUANTIS,
                "eq. 1",
                factor,
                Input.exact("extraction factors"));
    }

    private void productStorage(Carbon carbon) {
        Co2e storage = carbon.asCo2().times(found.biogenic().gwpBioProduct());
        add(Part.PRODUCT_STORAGE, "product storage", storage, QUANTIS, "eq. 1", Input.exact("GWPbio,product"));
    }

    private Factors.LandUseChange landUseChange(Clearing clearing, Carbon extracted) {
        FactorAnswer.Found factor = (FactorAnswer.Found) requireNonNull(found.factor());
        why.include(factor.steps(), factor.assumptions());
        CarbonDensity timber = timberCarbon(clearing);
        double allocation =
                why.orDefault("allocation", clearing.allocation(), 1.0, "the timber bears the whole clearing");

        double hectares = extracted.tonnes() / timber.tonnesPerHectare();
        why.step("land that yielded the timber", hectares, "ha", OURS, "carbon extracted / timber carbon per ha");
        Co2e emitted =
                Co2e.ofTonnes(hectares * factor.committedGross().tonnesPerHectare() * factor.weight() * allocation);

        // A forest's biomass is most of its factor under any driver, so all its factors are given one error.
        Input emissionFactor = Input.factor(
                "emission factor of " + clearing.forest(),
                factor.committedGross().uncertaintyPercent(),
                clearing.forest(),
                factor.stratumVersion());
        Input timberYield = Input.factor(
                "timber carbon of " + clearing.forest(), timber.uncertaintyPercent(), clearing.forest(), timber);
        add(
                Part.LAND_USE_CHANGE,
                "land-use change",
                emitted,
                OURS,
                "land x committed gross factor x weight x allocation",
                emissionFactor,
                timberYield.dividing(),
                Input.exact("extraction factors"),
                Input.exact("allocations"));
        return new Factors.LandUseChange(factor.committedGross(), timber, factor.weight(), allocation);
    }

    private CarbonDensity timberCarbon(Clearing clearing) {
        StandMeasured before = found.clearedStand() instanceof StandAnswer.Measured stand ? stand.measurement() : null;
        CarbonDensity timber = clearing.timberCarbon();
        if (timber == null) {
            timber = requireNonNull(found.harvest())
                    .wood()
                    .per(requireNonNull(before).area());
            why.orDefault("timberCarbon", null, timber, "the wood on all the stand's scale tickets, over its area");
        }
        if (before != null
                && timber.tonnesPerHectare() > before.pools().aboveGround().tonnesPerHectare()) {
            warnings.add("More timber carbon was taken from " + clearing.forest() + " than stood above ground on "
                    + before.measuredOn() + ", so the land-use change of " + material.name() + " may be too low");
        }
        return timber;
    }

    private void add(Part part, String name, Co2e emissions, String publication, String equation, Input... factors) {
        Co2e kilograms = why.step(name, emissions.to(Co2e.Unit.KILOGRAM), publication, equation);
        List<Input> inputs = new ArrayList<>(List.of(amount, Input.exact("carbon fractions")));
        inputs.addAll(List.of(factors));
        terms.add(new Term(part, kilograms.value(), inputs));
    }

    private @Nullable StandStock stand() {
        if (found.stand() instanceof StandAnswer.Measured stand) {
            StandMeasured measured = stand.measurement();
            return new StandStock(
                    measured.stand(),
                    measured.measuredOn(),
                    measured.area(),
                    stand.stock(),
                    stand.annualGrowth(),
                    measured.pools(),
                    stand.steps(),
                    stand.assumptions());
        }
        if (found.stand() != null) {
            warnings.add("Stand " + material.origin().stand() + " has no measurement, so no stock is reported for it");
        }
        return null;
    }

    private @Nullable Harvest harvest() {
        HarvestAnswer.Item harvest = found.harvest();
        return harvest == null
                ? null
                : new Harvest(
                        harvest.tickets(),
                        harvest.harvested(),
                        harvest.stored(),
                        harvest.emitted(),
                        harvest.steps(),
                        harvest.assumptions());
    }

    private MaterialVersions versions() {
        Long stand = null;
        if (found.stand() != null) {
            stand = found.stand() instanceof StandAnswer.Measured measured
                    ? measured.measurement().version()
                    : 0L;
        }
        Long harvest = found.harvest() == null ? null : found.harvest().version();
        return found.factor() instanceof FactorAnswer.Found factor
                ? new MaterialVersions(stand, harvest, factor.stratumVersion(), factor.driverVersion())
                : new MaterialVersions(stand, harvest, null, null);
    }
}
