package org.heartwood.inventory.stock;

import static org.heartwood.timber.AlabamaGuide.CO2_PER_CARBON;

import org.heartwood.quantities.Carbon;
import org.heartwood.quantities.Co2e;

/** Carbon as CO2e by the guide's rounded 3.67, so that results match its examples. */
public final class GuideUnits {
    private GuideUnits() {}

    public static Co2e co2e(Carbon carbon) {
        return new Co2e(carbon.tonnes() * CO2_PER_CARBON, Co2e.Unit.TONNE, carbon.uncertaintyPercent());
    }
}
