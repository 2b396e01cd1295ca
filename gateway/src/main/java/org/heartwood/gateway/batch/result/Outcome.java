package org.heartwood.gateway.batch.result;

import java.util.List;
import java.util.UUID;
import org.heartwood.contracts.footprints.DeclaredUnit;
import org.heartwood.contracts.footprints.Parts;
import org.heartwood.gateway.footprint.result.Assessment;
import org.heartwood.gateway.footprint.result.Footprint;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.quantities.Co2e;
import org.jspecify.annotations.Nullable;

/**
 * What came of one product: its footprint, or its errors.
 *
 * @param row the product's first row in the file
 */
public record Outcome(
        long row,
        @Nullable String product,
        @Inline @Nullable Figures figures,
        List<Fault> errors) {
    /** The headline of a footprint; the whole of it is at {@code /v1/footprints/<footprint>}. */
    public record Figures(
            UUID footprint,
            DeclaredUnit declaredUnit,
            Co2e total,
            Co2e lower,
            Co2e upper,
            Parts parts,
            List<String> warnings) {
        public static Figures of(Footprint footprint) {
            Assessment result = footprint.assessment();
            return new Figures(
                    footprint.id(),
                    result.product().declaredUnit(),
                    result.total(),
                    result.interval().lower(),
                    result.interval().upper(),
                    result.parts(),
                    result.warnings());
        }
    }
}
