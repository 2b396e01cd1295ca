package org.heartwood.inventory.ledger;

import java.time.LocalDate;
import java.util.UUID;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/**
 * A natural loss on part of a stand, stated as either {@code lossPercent} or {@code residual}.
 *
 * @param lossPercent the share of the live trees' carbon on that area that was killed
 * @param residual the live trees left on that area, above and below ground
 * @param within the earlier disturbance whose land was struck again; absent for land not disturbed before
 */
public record Disturbance(
        LocalDate occurredOn,
        Cause cause,
        Area area,
        @Nullable Double lossPercent,
        @Nullable CarbonDensity residual,
        @Nullable UUID within) {
    public Disturbance {
        new Checks()
                .positive("area", area)
                .between("lossPercent", lossPercent, 0, 100)
                .notNegative("residual", residual)
                .rule((lossPercent == null) != (residual == null), "", "give either lossPercent or residual")
                .verify();
    }

    public enum Cause {
        FIRE,
        INSECTS,
        DISEASE,
        DROUGHT,
        STORM,
        FLOOD,
        OTHER
    }

    /** A disturbance on record. Its id also names its stratum. */
    public record Recorded(UUID id, @Inline Disturbance disturbance) {}
}
