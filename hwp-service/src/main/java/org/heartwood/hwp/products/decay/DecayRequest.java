package org.heartwood.hwp.products.decay;

import static org.heartwood.hwp.products.decay.FirstOrder.IPCC;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;

/** One pool and what flows into it. */
public record DecayRequest(@Inline DecayOptions options, List<Yearly> inflows) {
    public DecayRequest {
        Checks checks = new Checks();
        Yearly.check(checks, "inflows", inflows);
        checks.verify();
    }

    public Decay calculate() {
        return calculate(new Explanation());
    }

    Decay calculate(Explanation explanation) {
        StockUnit unit = explanation.orDefault("unit", options.unit(), StockUnit.TONNE_OF_CARBON, "The IPCC's unit");
        Years years = Years.of(inflows.stream().mapToInt(Yearly::year), options.endYear());
        Set<Integer> given = inflows.stream().map(Yearly::year).collect(Collectors.toSet());
        String gaps = years.where(year -> !given.contains(year));
        if (!gaps.isEmpty()) {
            explanation.assume("inflows", "0", "None is given for " + gaps);
        }
        double[] inflow = years.spread(inflows);
        FirstOrder decay = decay(explanation);
        double initial = initialStock(decay, inflow, explanation);
        explanation.step("initial stock", initial, unit.label(), IPCC, "C(t0)");
        double[] stock = decay.stocks(initial, inflow);

        List<Decay.Year> series = new ArrayList<>();
        for (int i = 0; i < inflow.length; i++) {
            double change = stock[i + 1] - stock[i];
            series.add(
                    new Decay.Year(years.first() + i, inflow[i], stock[i], change, inflow[i] - change, stock[i + 1]));
        }
        explanation.step(
                "final stock",
                stock[inflow.length],
                unit.label(),
                IPCC,
                "C(i+1) = stock kept x C(i) + inflow kept x inflow(i)");
        return new Decay(unit, series, explanation.steps(), explanation.assumptions());
    }

    private FirstOrder decay(Explanation explanation) {
        Commodity product = options.product();
        double halfLife = product == null
                ? Objects.requireNonNull(options.halfLifeYears())
                : explanation.orDefault("halfLifeYears", null, product.halfLifeYears(), "IPCC Tier 1");
        boolean inflowDecays = explanation.orDefault(
                "inflowDecaysInFirstYear", options.inflowDecaysInFirstYear(), true, "As in the IPCC's equation");
        FirstOrder decay = FirstOrder.of(halfLife, inflowDecays);
        explanation.step("k", decay.k(), "1/year", IPCC, "ln 2 / half-life");
        explanation.step("stock kept", decay.stockKept(), "1", IPCC, "exp(-k)");
        if (inflowDecays) {
            explanation.step("inflow kept", decay.inflowKept(), "1", IPCC, "(1 - exp(-k)) / k");
        }
        return decay;
    }

    private double initialStock(FirstOrder decay, double[] inflow, Explanation explanation) {
        if (options.opening() == null) {
            return explanation.orDefault("initialStock", options.initialStock(), 0.0, "The pool starts empty");
        }
        if (options.opening() == Opening.EMPTY) {
            return 0;
        }
        int span = Years.of(inflows.stream().mapToInt(Yearly::year), null).count();
        if (span < FirstOrder.OPENING_YEARS) {
            throw Refusal.invalid("opening", "a steady state needs five years of inflows, but there are " + span);
        }
        return decay.steadyState(inflow);
    }
}
