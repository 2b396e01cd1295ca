package org.heartwood.inventory.projection;

import org.heartwood.input.Checks;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.MassPerArea;
import org.jspecify.annotations.Nullable;

/**
 * A stand to look up in a yield table.
 *
 * @param years how far ahead to project
 * @param merchantableWeight green weight from a cruise, to which the table is adjusted
 * @param typical false if the site or its management is unlike the table's, as a thinned plantation is
 */
public record ProjectionRequest(
        Origin table,
        ForestType forestType,
        Area area,
        double ageYears,
        @Nullable Integer years,
        @Nullable MassPerArea merchantableWeight,
        @Nullable Boolean typical) {
    public ProjectionRequest {
        new Checks()
                .positive("area", area)
                .between("ageYears", ageYears, 0, YieldCurve.LAST_AGE)
                .between("years", years, 0, YieldCurve.LAST_AGE)
                .notNegative("merchantableWeight", merchantableWeight)
                .verify();
    }

    /** Afforestation is on land that has had no forest for ten years. */
    public enum Origin {
        AFFORESTATION,
        REFORESTATION
    }

    public enum ForestType {
        ELM_ASH_COTTONWOOD,
        LOBLOLLY_SHORTLEAF_PINE,
        LOBLOLLY_SHORTLEAF_PINE_HIGH_PRODUCTIVITY,
        OAK_GUM_CYPRESS,
        OAK_HICKORY,
        OAK_PINE
    }
}
