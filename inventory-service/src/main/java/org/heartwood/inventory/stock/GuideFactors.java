package org.heartwood.inventory.stock;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.tables.ReferenceTable;
import org.heartwood.timber.AlabamaGuide;
import org.heartwood.timber.RoundwoodProduct;
import org.heartwood.timber.TimberQuantity;

/** The factors of the six steps as a table, read from the constants that the steps use. */
public final class GuideFactors {
    private GuideFactors() {}

    public static ReferenceTable table() {
        return new ReferenceTable(
                "six-steps",
                "Conversion factors of the six steps",
                AlabamaGuide.PUBLICATION,
                List.of("An empty cell is a factor that the guide does not give; state shortTonsPerUnit there."),
                List.of(
                        "product",
                        "short tons per cord",
                        "short tons per MBF Scribner",
                        "short tons per MBF Doyle",
                        "whole tree",
                        "dry share"),
                Stream.of(RoundwoodProduct.values())
                        .map(product -> List.of(
                                Labels.of(product),
                                weight(TimberQuantity.Unit.CORD, product),
                                weight(TimberQuantity.Unit.MBF_SCRIBNER, product),
                                weight(TimberQuantity.Unit.MBF_DOYLE, product),
                                Checks.plain(product.group().totalTreeFactor()),
                                Checks.plain(product.group().dryFactor())))
                        .toList());
    }

    private static String weight(TimberQuantity.Unit unit, RoundwoodProduct product) {
        return unit.greenShortTons(product).stream()
                .mapToObj(Checks::plain)
                .findFirst()
                .orElse("");
    }
}
