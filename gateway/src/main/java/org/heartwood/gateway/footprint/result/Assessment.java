package org.heartwood.gateway.footprint.result;

import java.util.List;
import org.heartwood.contracts.footprints.Parts;
import org.heartwood.contracts.footprints.Product;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Co2e;

/**
 * The footprint of one declared unit, and how it came about.
 *
 * @param warnings inputs that are possible but look wrong
 */
public record Assessment(
        Product product,
        double timeHorizonYears,
        Co2e total,
        Parts parts,
        Interval interval,
        InventoryView inventoryView,
        List<MaterialAssessment> materials,
        List<Step> steps,
        List<Assumption> assumptions,
        List<String> warnings,
        Versions versions) {}
