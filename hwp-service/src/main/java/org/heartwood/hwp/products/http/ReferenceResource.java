package org.heartwood.hwp.products.http;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.hwp.accounting.estate.Calibrated;
import org.heartwood.hwp.accounting.estate.WoodProducts;
import org.heartwood.hwp.accounting.studies.World;
import org.heartwood.hwp.products.decay.Commodity;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.disposition.Patterns;
import org.heartwood.hwp.products.national.Items;
import org.heartwood.hwp.products.pools.DiscardParameters;
import org.heartwood.hwp.residuals.RoundwoodCategory;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.tables.ReferenceTable;
import org.heartwood.tables.References;
import org.heartwood.timber.AlabamaGuide;
import org.heartwood.timber.RoundwoodProduct;
import org.heartwood.timber.TimberQuantity;

/** The factor tables of the whole service. */
@Path("/v1/hwp/reference")
@Tag(name = "Stored carbon")
public class ReferenceResource {
    private static final References TABLES = new References(List.of(
            greenWeights(),
            residuals(),
            Patterns.DATA.table(),
            halfLives(),
            Items.DATA.table(),
            DiscardParameters.DATA.table(),
            World.DATA.table(),
            Calibrated.DATA.table(),
            WoodProducts.DATA.table()));

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The factor tables that the wood-products service uses, with their sources")
    public References tables() {
        return TABLES;
    }

    private static ReferenceTable greenWeights() {
        List<List<String>> rows = Arrays.stream(RoundwoodProduct.values())
                .flatMap(product -> Arrays.stream(TimberQuantity.Unit.values())
                        .filter(unit -> unit.greenShortTons(product).isPresent())
                        .map(unit -> List.of(
                                Labels.of(product),
                                unit.label(),
                                Checks.plain(unit.greenShortTons(product).orElseThrow()),
                                Checks.plain(product.group().dryFactor()))))
                .toList();
        return new ReferenceTable(
                "alabama-weights",
                "Green weight of a unit of roundwood, and the dry share of that weight",
                AlabamaGuide.PUBLICATION,
                List.of(),
                List.of("product", "unit", "green short tons", "dry factor"),
                rows);
    }

    private static ReferenceTable residuals() {
        return new ReferenceTable(
                "alabama-residuals",
                "Share of harvested carbon that is in use or in landfills after 100 years",
                AlabamaGuide.PUBLICATION,
                List.of(),
                List.of("roundwood", "residual"),
                Arrays.stream(RoundwoodCategory.values())
                        .map(category -> List.of(Labels.of(category), Checks.plain(category.residual())))
                        .toList());
    }

    private static ReferenceTable halfLives() {
        return new ReferenceTable(
                "tier-1-half-lives",
                "Default half-lives of semi-finished products",
                FirstOrder.IPCC,
                List.of("As the Thünen Institute's C-Module and eu_cbm_hat both have them."),
                List.of("product", "half-life (years)"),
                Arrays.stream(Commodity.values())
                        .map(product -> List.of(Labels.of(product), Checks.plain(product.halfLifeYears())))
                        .toList());
    }
}
