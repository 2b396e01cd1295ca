package org.heartwood.inventory.growth;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Co2e;
import org.heartwood.timber.AlabamaGuide;
import org.jspecify.annotations.Nullable;

/** A growth rate and, where a stock was given, its projection. Year 0 of the series is today. */
public record Growth(
        double periodicGrowthPercent,
        double annualGrowthPercent,
        @Nullable Co2e annualChange,
        Co2e.Unit unit,
        List<Row> series,
        List<Step> steps,
        List<Assumption> assumptions) {

    public record Row(int year, double change, double stock) {}

    public static Growth of(GrowthRequest request) {
        Explanation explanation = new Explanation();
        CoreSample sample = request.sample();
        double annualPercent = sample.annualGrowthPercent(explanation);
        Co2e annualChange = null;
        List<Row> series = new ArrayList<>();
        if (request.stock() != null) {
            Co2e stock = Co2e.ofTonnes(request.stock().tonnes());
            annualChange = explanation.step(
                    "annual change",
                    stock.times(annualPercent / 100),
                    AlabamaGuide.PUBLICATION,
                    "stock x annual growth");
            int years =
                    explanation.orDefault("years", request.years(), sample.periodYears(), "as long as the cores span");
            for (int year = 0; year <= years; year++) {
                series.add(new Row(
                        year, year == 0 ? 0 : annualChange.tonnes(), stock.tonnes() + year * annualChange.tonnes()));
            }
        }
        return new Growth(
                sample.periodicGrowthPercent(),
                annualPercent,
                annualChange,
                Co2e.Unit.TONNE,
                series,
                explanation.steps(),
                explanation.assumptions());
    }
}
