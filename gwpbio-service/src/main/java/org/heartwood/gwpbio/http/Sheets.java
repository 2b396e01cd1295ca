package org.heartwood.gwpbio.http;

import java.util.List;
import java.util.Objects;
import org.heartwood.gwpbio.forest.ForestResult;
import org.heartwood.gwpbio.forest.ForestYear;
import org.heartwood.gwpbio.product.ProductResult;
import org.heartwood.gwpbio.product.ProductYear;
import org.heartwood.gwpbio.simple.SimpleResult;
import org.heartwood.gwpbio.simple.SimpleYear;
import org.heartwood.gwpbio.sweep.SweepResult;
import org.heartwood.gwpbio.timeline.TimelineResult;
import org.heartwood.tables.Sheet;

/** The series of each result, as CSV and XLSX show it. */
final class Sheets {
    private Sheets() {}

    static Sheet<ForestYear> of(ForestResult result) {
        return Sheet.of(Objects.requireNonNullElse(result.series(), List.<ForestYear>of()))
                .column("year", ForestYear::year)
                .column("stems (tC/ha)", ForestYear::stems)
                .column("other above ground (tC/ha)", ForestYear::otherAboveGround)
                .column("roots (tC/ha)", ForestYear::roots)
                .column("residues (tC/ha)", ForestYear::residues)
                .column("dead organic matter (tC/ha)", ForestYear::deadOrganicMatter)
                .column("soil (tC/ha)", ForestYear::soil)
                .column("stock (tC/ha)", ForestYear::stock)
                .column("reference stock (tC/ha)", ForestYear::referenceStock)
                .column("airborne pulse (tC/ha)", ForestYear::airbornePulse)
                .column("airborne regrowth (tC/ha)", ForestYear::airborneRegrowth)
                .column("airborne reference (tC/ha)", ForestYear::airborneReference)
                .column("airborne net (tC/ha)", ForestYear::airborneNet);
    }

    static Sheet<ProductYear> of(ProductResult result) {
        return Sheet.of(Objects.requireNonNullElse(result.series(), List.<ProductYear>of()))
                .column("year", ProductYear::year)
                .column("in use (tC/tC)", ProductYear::inUse)
                .column("in landfill (tC/tC)", ProductYear::inLandfill)
                .column("stock (tC/tC)", ProductYear::stock)
                .column("released (tC/tC)", ProductYear::released)
                .column("airborne (tC/tC)", ProductYear::airborne);
    }

    static Sheet<SimpleYear> of(SimpleResult result) {
        return Sheet.of(Objects.requireNonNullElse(result.series(), List.<SimpleYear>of()))
                .column("year", SimpleYear::year)
                .column("regrown (tC/tC)", SimpleYear::regrown)
                .column("stored (tC/tC)", SimpleYear::stored)
                .column("airborne (tC/tC)", SimpleYear::airborne);
    }

    static Sheet<TimelineResult.Year> of(TimelineResult result) {
        return Sheet.of(result.series())
                .column("year", TimelineResult.Year::year)
                .column("radiative forcing (W/m2)", TimelineResult.Year::radiativeForcing)
                .column("cumulative forcing (W yr/m2)", TimelineResult.Year::cumulativeForcing)
                .column("temperature change (K)", TimelineResult.Year::temperatureChange);
    }

    static Sheet<SweepResult.Cell> of(SweepResult result) {
        Sheet<SweepResult.Cell> sheet = Sheet.of(result.series())
                .column("rotation (years)", SweepResult.Cell::rotationYears)
                .column("storage (years)", SweepResult.Cell::storageYears)
                .column("GWPbio forest", SweepResult.Cell::gwpBioForest)
                .column("GWPbio product", SweepResult.Cell::gwpBioProduct)
                .column("GWPbio", SweepResult.Cell::gwpBio);
        return result.series().get(0).gtpBio() == null ? sheet : sheet.column("GTPbio", SweepResult.Cell::gtpBio);
    }
}
