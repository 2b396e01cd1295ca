package org.heartwood.hwp.accounting.agreement;

import java.util.Objects;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Period;
import org.heartwood.hwp.accounting.studies.Rules;

/**
 * One cell of the paper's tables, beside our result for it.
 *
 * @param printed a whole percentage, or a bound such as {@code >100}
 */
public record Cell(String table, Period period, Rules rules, String printed, Outcome modelled) {
    public double modelledPercent() {
        return Objects.requireNonNull(modelled.changePercent());
    }

    /** In percentage points. A result beyond a printed bound agrees with it. */
    public double difference() {
        double gap = modelledPercent() - Double.parseDouble(printed.replaceFirst("^[<>]", ""));
        if (printed.startsWith(">")) {
            return Math.max(0, -gap);
        }
        return printed.startsWith("<") ? Math.max(0, gap) : Math.abs(gap);
    }
}
