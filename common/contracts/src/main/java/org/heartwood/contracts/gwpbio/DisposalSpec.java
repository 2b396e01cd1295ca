package org.heartwood.contracts.gwpbio;

import java.util.Map;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.jspecify.annotations.Nullable;

/**
 * How a product leaves its use, and what becomes of it.
 *
 * @param landfillMethane when present, landfills emit methane as well as CO2
 */
public record DisposalSpec(
        @Nullable Retirement retirement,
        @Nullable Map<EndOfLife, Double> endOfLife,
        @Nullable LandfillMethane landfillMethane) {
    public DisposalSpec {
        if (endOfLife != null) {
            Checks checks = new Checks();
            endOfLife.forEach((end, share) -> checks.between("endOfLife/" + Labels.of(end), share, 0, 1));
            double sum =
                    endOfLife.values().stream().mapToDouble(Double::doubleValue).sum();
            checks.field(
                            Math.abs(sum - 1) <= 1e-6,
                            "endOfLife",
                            "shares must sum to 1, but sum to " + Checks.plain(sum))
                    .verify();
        }
    }
}
