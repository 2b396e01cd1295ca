package org.heartwood.inventory.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Area;

/** Checks that a stand's disturbances fit on its land. */
public final class DisturbedLand {
    private static final double ROUNDING = 1e-9;

    private DisturbedLand() {}

    /** Refuses unless each disturbance, taken in date order, fits in what is left of the stratum that it struck. */
    public static void check(Area standArea, List<Disturbance.Recorded> inDateOrder) {
        Map<Optional<UUID>, Double> hectaresLeft = new HashMap<>();
        hectaresLeft.put(Optional.empty(), standArea.hectares());
        for (Disturbance.Recorded recorded : inDateOrder) {
            Disturbance disturbance = recorded.disturbance();
            Optional<UUID> struck = Optional.ofNullable(disturbance.within());
            String name = "The disturbance of " + disturbance.occurredOn();
            Double left = hectaresLeft.get(struck);
            if (left == null) {
                throw new Refusal(
                        Refusal.Reason.UNKNOWN_REFERENCE,
                        name + " lies within " + disturbance.within()
                                + ", which must be an earlier disturbance of this stand");
            }
            double hectares = disturbance.area().hectares();
            if (hectares > left + ROUNDING * standArea.hectares()) {
                throw new Refusal(
                        Refusal.Reason.CONFLICT,
                        String.format(
                                Locale.ROOT,
                                "%s covers %.4f ha, but its stratum has only %.4f ha. For land that was disturbed before,"
                                        + " name that disturbance in \"within\"",
                                name,
                                hectares,
                                left));
            }
            hectaresLeft.put(struck, Math.max(0, left - hectares));
            hectaresLeft.put(Optional.of(recorded.id()), hectares);
        }
    }
}
