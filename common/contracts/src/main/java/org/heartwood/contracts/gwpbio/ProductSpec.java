package org.heartwood.contracts.gwpbio;

import java.util.Map;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.jspecify.annotations.Nullable;

/** A material's life, from its use to the shares in which it meets each end. */
public record ProductSpec(Use use, @Nullable Map<EndOfLife, Double> endOfLife) {
    public ProductSpec {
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
