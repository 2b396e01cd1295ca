package org.heartwood.gateway.pact.model;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Mass;
import org.jspecify.annotations.Nullable;

/**
 * What PACT needs beside a stored footprint. The fields have PACT's names. None that makes a claim has a default.
 *
 * @param productMassPerDeclaredUnit needed unless the declared unit is a mass or an energy
 * @param ipccCharacterizationFactors those behind the caller's fossil emissions
 */
public record Publication(
        UUID footprint,
        String companyName,
        List<String> companyIds,
        List<String> productIds,
        String productDescription,
        @Nullable List<String> productClassifications,
        @Nullable String comment,
        Instant referencePeriodStart,
        Instant referencePeriodEnd,
        @Nullable Instant validityPeriodStart,
        @Nullable Instant validityPeriodEnd,
        @Inline @Nullable Geography geography,
        @Nullable Mass productMassPerDeclaredUnit,
        Carbon fossilCarbonContent,
        List<String> ipccCharacterizationFactors,
        List<String> crossSectoralStandards,
        double exemptedEmissionsPercent,
        @Nullable String exemptedEmissionsDescription,
        boolean packagingEmissionsIncluded,
        @Nullable String boundaryProcessesDescription,
        @Nullable Double primaryDataShare) {
    private static final String URN = "(?i)urn:[a-z0-9][a-z0-9-]{0,31}:[!-~]{1,250}";
    private static final String A_URN = "a URN such as urn:pact:example.com:product-id:1234";

    public Publication {
        Checks checks = new Checks()
                .text("companyName", companyName, 200)
                .text("productDescription", productDescription, 2000)
                .text("comment", comment, 2000)
                .text("exemptedEmissionsDescription", exemptedEmissionsDescription, 2000)
                .text("boundaryProcessesDescription", boundaryProcessesDescription, 2000)
                .positive("productMassPerDeclaredUnit", productMassPerDeclaredUnit)
                .notNegative("fossilCarbonContent", fossilCarbonContent)
                .between("exemptedEmissionsPercent", exemptedEmissionsPercent, 0, 100)
                .between("primaryDataShare", primaryDataShare, 0, 100);
        set(checks, "companyIds", companyIds, URN, A_URN);
        set(checks, "productIds", productIds, URN, A_URN);
        set(checks, "productClassifications", productClassifications, URN, A_URN);
        set(checks, "ipccCharacterizationFactors", ipccCharacterizationFactors, "AR\\d{1,2}", "a report such as AR6");
        set(checks, "crossSectoralStandards", crossSectoralStandards, "[!-~]{1,50}", "a standard such as ISO14067");
        Instant from = Objects.requireNonNullElse(validityPeriodStart, referencePeriodEnd);
        checks.rule(referencePeriodStart.isBefore(referencePeriodEnd), "referencePeriodEnd", "must be after its start")
                .rule(
                        (validityPeriodStart == null) == (validityPeriodEnd == null),
                        "validityPeriodEnd",
                        "give both ends of the validity period, or neither")
                .rule(
                        validityPeriodEnd == null || from.isBefore(validityPeriodEnd),
                        "validityPeriodEnd",
                        "must be after its start")
                .verify();
    }

    private static void set(Checks checks, String field, @Nullable List<String> items, String form, String wanted) {
        checks.size(field, items, 1, 50);
        for (int i = 0; items != null && i < Math.min(items.size(), 50); i++) {
            checks.field(items.get(i).matches(form), field + "/" + i, "must be " + wanted)
                    .field(items.indexOf(items.get(i)) == i, field + "/" + i, "is listed twice");
        }
    }
}
