package org.heartwood.gateway.footprint.request;

import java.time.LocalDate;
import java.util.Optional;
import org.heartwood.contracts.gwpbio.ForestSpec;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.quantities.CarbonDensity;
import org.jspecify.annotations.Nullable;

/** Where a material's wood came from. */
public sealed interface Origin {
    /** The stand whose stock and harvest are reported beside the total. */
    default @Nullable String stand() {
        return null;
    }

    /** The clearing that this wood bears a share of. */
    default Optional<Clearing> clearing() {
        return Optional.empty();
    }

    /** A forest that grows again after the harvest. */
    record ManagedForest(
            @Inline ForestSpec forest,
            @Nullable String stand,
            @Nullable EarlierClearing landUseChange) implements Origin {
        public ManagedForest {
            new Checks()
                    .id("stand", stand)
                    .rule(
                            landUseChange == null || landUseChange.stratum() != null || stand != null,
                            "landUseChange/stratum",
                            "is required when the origin names no stand")
                    .verify();
        }

        @Override
        public Optional<Clearing> clearing() {
            return Optional.ofNullable(landUseChange).map(earlier -> earlier.of(stand));
        }
    }

    /**
     * A forest that gave way to another use of the land.
     *
     * @param timberCarbon the carbon in the timber taken from each hectare; by default, from the stand's scale tickets
     * @param allocation the timber's share of the clearing
     */
    record ClearedForest(
            @Nullable String stand,
            @Nullable String stratum,
            String driver,
            @Nullable LocalDate clearedOn,
            @Nullable CarbonDensity timberCarbon,
            @Nullable Double allocation)
            implements Origin {
        public ClearedForest {
            new Checks()
                    .id("stand", stand)
                    .id("stratum", stratum)
                    .id("driver", driver)
                    .positive("timberCarbon", timberCarbon)
                    .between("allocation", allocation, 0, 1)
                    .rule((stand == null) != (stratum == null), "", "give either stand or stratum")
                    .rule(
                            stratum == null || timberCarbon != null,
                            "timberCarbon",
                            "is required with stratum, which has no scale tickets to give a timber yield")
                    .rule(stratum == null || clearedOn == null, "clearedOn", "goes only with stand")
                    .verify();
        }

        @Override
        public Optional<Clearing> clearing() {
            return Optional.of(new Clearing("", stand, stratum, driver, clearedOn, null, timberCarbon, allocation));
        }
    }

    record Recycled() implements Origin {}

    record Waste() implements Origin {}
}
