package org.heartwood.factors.clearing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.heartwood.contracts.factors.TableEntry;
import org.heartwood.factors.formula.Formula;
import org.heartwood.quantities.Co2eDensity;

/**
 * What clearing a hectare emits, year by year.
 *
 * @param before eq. 2, in t C/ha
 * @param after eq. 4 once the old roots have gone, in t C/ha
 */
public record Factor(Formula before, Formula after, List<Flow> flows) {
    /** Eq. 1, in t CO2e/ha. */
    public Formula inYear(int year) {
        return weighted(timing -> timing.in(year));
    }

    /** The sum over all years. */
    public Formula committed() {
        return weighted(Timing::committed);
    }

    /** Without the credit for wood products. */
    public Factor gross() {
        return new Factor(
                before,
                after,
                flows.stream()
                        .filter(flow -> flow.source() != Flow.Source.WOOD_PRODUCTS)
                        .toList());
    }

    public Factor only(Flow.Source source) {
        return new Factor(
                before,
                after,
                flows.stream().filter(flow -> flow.source() == source).toList());
    }

    public TableEntry.Figures figures() {
        return new TableEntry.Figures(perHectare(inYear(1)), perHectare(committed()));
    }

    public static Co2eDensity perHectare(Formula tonnes) {
        return Co2eDensity.ofTonnesPerHectare(tonnes.value()).withUncertainty(tonnes.uncertaintyPercent());
    }

    private Formula weighted(ToDoubleFunction<Timing> share) {
        return Formula.sum(flows.stream()
                .map(flow -> flow.amount().times(share.applyAsDouble(flow.timing())))
                .toList());
    }
}
