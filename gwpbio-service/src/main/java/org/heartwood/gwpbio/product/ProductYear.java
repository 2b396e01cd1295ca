package org.heartwood.gwpbio.product;

import org.heartwood.gwpbio.climate.Timing;
import org.heartwood.gwpbio.curves.Exponentials;

/**
 * One year of the curves in Quantis 2020 figures 8 and 9, as shares of the product's carbon.
 *
 * @param stock what is in use or in a landfill
 * @param airborne what is still in the air of all that was released, counted as CO2
 */
public record ProductYear(
        double year, double inUse, double inLandfill, double stock, double released, double airborne) {
    public static ProductYear of(Product product, Exponentials y, double year) {
        Timing retirement = product.retired();
        double retired = retirement.shareBy(year);
        double releasedAtOnce = 1 - product.landfilledShare();
        double inLandfill = 0;
        double released = releasedAtOnce * retired;
        double airborne = releasedAtOnce * retirement.response(y, year);
        for (Product.Landfill landfill : product.landfills()) {
            Timing decay = landfill.release(retirement);
            double degradable = landfill.share() * landfill.degradableShare();
            double decayed = degradable * decay.shareBy(year);
            inLandfill += landfill.share() * retired - decayed;
            released += decayed;
            airborne += degradable * decay.response(y, year);
        }
        return new ProductYear(year, 1 - retired, inLandfill, 1 - retired + inLandfill, released, airborne);
    }
}
