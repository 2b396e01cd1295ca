package org.heartwood.inventory.growth;

import static org.heartwood.timber.AlabamaGuide.PUBLICATION;

import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;

/** Increment cores that all span the same number of years. */
public record CoreSample(int periodYears, List<Core> cores) {
    public CoreSample {
        new Checks()
                .between("periodYears", periodYears, 1, 100)
                .size("cores", cores, 1, 10_000)
                .verify();
    }

    double periodicGrowthPercent() {
        return 100
                * (1 - cores.stream().mapToDouble(Core::earlierShare).average().orElseThrow());
    }

    /** As a percent of today's stock, which the guide takes to have grown along a straight line. */
    public double annualGrowthPercent(Explanation explanation) {
        double periodic =
                explanation.step("periodic growth", periodicGrowthPercent(), "%", PUBLICATION, "1 - mean (dib/DIB)^2");
        return explanation.step("annual growth", periodic / periodYears, "%", PUBLICATION, "periodic growth / years");
    }
}
