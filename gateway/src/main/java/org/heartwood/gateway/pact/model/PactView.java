package org.heartwood.gateway.pact.model;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.gateway.footprint.request.Origin;
import org.heartwood.gateway.footprint.result.Assessment;
import org.heartwood.gateway.footprint.result.MaterialAssessment;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;

/** Fills PACT's fields from a footprint's inventory view, and its extension from the GWPbio view. */
public final class PactView {
    private static final String SPEC_VERSION = "3.0.3";
    private static final int YEARS_VALID = 3;

    private PactView() {}

    public static ProductFootprint.Content of(FootprintRequest request, Assessment result, Publication details) {
        return new ProductFootprint.Content(
                SPEC_VERSION,
                Objects.requireNonNullElse(details.validityPeriodStart(), details.referencePeriodEnd()),
                Objects.requireNonNullElse(
                        details.validityPeriodEnd(),
                        details.referencePeriodEnd()
                                .atOffset(ZoneOffset.UTC)
                                .plusYears(YEARS_VALID)
                                .toInstant()),
                details.companyName(),
                details.companyIds(),
                details.productDescription(),
                details.productIds(),
                details.productClassifications(),
                result.product().name(),
                details.comment(),
                carbonFootprint(request, result, details),
                List.of(extension(result, details)));
    }

    private static CarbonFootprint carbonFootprint(FootprintRequest request, Assessment result, Publication details) {
        DeclaredAmount declared = DeclaredAmount.of(result.product().declaredUnit());
        Carbon recycled = IntStream.range(0, request.materials().size())
                .filter(i -> request.materials().get(i).origin() instanceof Origin.Recycled)
                .mapToObj(i -> result.materials().get(i).carbon())
                .reduce(Carbon.of(0, Carbon.Unit.KILOGRAM), Carbon::plus);
        return new CarbonFootprint(
                declared.unit(),
                text(declared.amount()),
                text(declared.kilograms(details.productMassPerDeclaredUnit())),
                details.referencePeriodStart(),
                details.referencePeriodEnd(),
                details.geography(),
                details.boundaryProcessesDescription(),
                emissions(result),
                text(details.fossilCarbonContent()),
                text(result.inventoryView().biogenicCarbon()),
                text(recycled),
                details.packagingEmissionsIncluded(),
                false,
                reports(request, result, details),
                details.crossSectoralStandards(),
                text(details.exemptedEmissionsPercent()),
                details.exemptedEmissionsDescription(),
                details.primaryDataShare() == null ? null : text(details.primaryDataShare()));
    }

    private static CarbonFootprint.Emissions emissions(Assessment result) {
        BigDecimal fossil = kilograms(result.parts().fossil());
        BigDecimal landUseChange = kilograms(result.parts().landUseChange());
        BigDecimal uptake = kilograms(result.inventoryView().biogenicUptake());
        if (landUseChange.signum() < 0) {
            throw Refusal.unknownReference("footprint", "its land-use change is a gain, which PACT has no field for");
        }
        BigDecimal withoutUptake = fossil.add(landUseChange);
        return new CarbonFootprint.Emissions(
                text(withoutUptake), text(withoutUptake.add(uptake)), text(fossil), text(landUseChange), text(uptake));
    }

    /** The caller's reports, and the one that weighed the gases of a clearing's fire. */
    private static List<String> reports(FootprintRequest request, Assessment result, Publication details) {
        if (result.parts().landUseChange().value() == 0) {
            return details.ipccCharacterizationFactors();
        }
        GwpSet ours = Objects.requireNonNullElse(request.gwpSet(), GwpSet.AR6);
        return Stream.concat(
                        details.ipccCharacterizationFactors().stream(),
                        Stream.of(ours == GwpSet.SAR ? "AR2" : ours.label()))
                .distinct()
                .toList();
    }

    private static GwpBioExtension extension(Assessment result, Publication details) {
        return GwpBioExtension.of(new GwpBioExtension.Data(
                details.footprint(),
                text(result.timeHorizonYears()),
                text(kilograms(result.parts().forestCarbonGap())),
                text(kilograms(result.parts().productStorage())),
                text(kilograms(result.total())),
                result.materials().stream().map(PactView::factors).toList()));
    }

    private static GwpBioExtension.Factors factors(MaterialAssessment material) {
        Double forest = material.factors().gwpBioForest();
        return new GwpBioExtension.Factors(
                text(material.carbon()),
                text(material.factors().extractionFactor()),
                forest == null ? null : text(forest),
                text(material.factors().gwpBioProduct()));
    }

    private static BigDecimal kilograms(Co2e amount) {
        return BigDecimal.valueOf(amount.in(Co2e.Unit.KILOGRAM));
    }

    private static String text(Carbon carbon) {
        return text(carbon.in(Carbon.Unit.KILOGRAM));
    }

    private static String text(double value) {
        return text(BigDecimal.valueOf(value));
    }

    private static String text(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
