package org.heartwood.gateway.footprint.result;

import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;

/**
 * The same product as a greenhouse gas inventory sees it, with no GWPbio. It is never added to the total.
 *
 * @param emissions fossil plus land-use change
 * @param biogenicUptake the carbon in the product, as negative CO2
 */
public record InventoryView(Co2e emissions, Co2e biogenicUptake, Carbon biogenicCarbon) {}
