package org.heartwood.gwpbio.timeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heartwood.explain.Explanation;
import org.heartwood.gwpbio.climate.Atmosphere;
import org.heartwood.gwpbio.climate.Gas;
import org.heartwood.gwpbio.climate.Report;
import org.heartwood.gwpbio.curves.Years;
import org.heartwood.gwpbio.timeline.GasAccount.Closed;
import org.heartwood.input.Checks;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Co2e;

/** Dynamic LCA with a fixed horizon (Levasseur et al. 2010). Its memory does not grow with the number of flows. */
final class Timeline {
    private static final String LEVASSEUR = "Levasseur et al. 2010";
    private static final TimelineResult.Units UNITS = new TimelineResult.Units("W/m2", "W yr/m2", "K");
    private static final int MOST_LATE_FLOWS_LISTED = 100;

    /** Flows that all come later than this are more likely in calendar years than in years from the start. */
    private static final int EARLIEST_CALENDAR_YEAR = 1500;

    private final Explanation explanation;
    private final boolean startIsStated;
    private final int start;
    private final double horizon;
    private final Report report;
    private final Map<Gas, GasAccount> accounts = new EnumMap<>(Gas.class);
    private final List<Flow> late = new ArrayList<>();
    private long lateCount;
    private double firstYear = Double.POSITIVE_INFINITY;

    Timeline(TimelineOptions options, Explanation explanation) {
        this.explanation = explanation;
        startIsStated = options.startYear() != null;
        start = explanation.orDefault("startYear", options.startYear(), 0, "Years count from the horizon's start");
        horizon = explanation.orDefault("timeHorizonYears", options.timeHorizonYears(), 100.0, "As for GWP100");
        report = explanation.orDefault("report", options.report(), Report.AR6, "The IPCC's latest assessment");
    }

    void add(Flow flow) {
        if (flow.year() < start) {
            throw Refusal.invalid(
                    "year", "must be at least startYear, " + start + ", but is " + Checks.plain(flow.year()));
        }
        firstYear = Math.min(firstYear, flow.year());
        GasAccount account =
                accounts.computeIfAbsent(flow.gas(), gas -> new GasAccount(gas, Atmosphere.of(report), horizon));
        if (!account.add(flow.year() - start, flow) && ++lateCount <= MOST_LATE_FLOWS_LISTED) {
            late.add(flow);
        }
    }

    TimelineResult result() {
        if (accounts.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, "There are no flows");
        }
        if (!startIsStated && firstYear > EARLIEST_CALENDAR_YEAR) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "The first flow is in year " + Checks.plain(firstYear) + ", which looks like a calendar year;"
                            + " give the startYear of the horizon");
        }
        String ipcc = "IPCC " + report.label() + " WG1";
        String section = report == Report.AR5 ? "8.SM.11" : "7.SM.5";
        Atmosphere air = Atmosphere.of(report);
        double agwp =
                explanation.step("AGWP of CO2", air.forcing(Gas.CO2).integral(horizon), "W yr/m2/kg", ipcc, section);
        double agtp = explanation.step("AGTP of CO2", air.warming(Gas.CO2).at(horizon), "K/kg", ipcc, section);
        List<Closed> gases = accounts.values().stream()
                .map(account -> account.close(agwp, agtp))
                .toList();
        List<TimelineResult.Year> series = series(gases);
        TimelineResult.Year last = series.get(series.size() - 1);
        explanation.step(
                "Forcing, summed to the horizon",
                last.cumulativeForcing(),
                UNITS.cumulativeForcing(),
                LEVASSEUR,
                "cumulative impact");
        explanation.step("Warming at the horizon", last.temperatureChange(), UNITS.temperatureChange(), ipcc, section);
        Co2e gwp = explanation.step("Dynamic GWP", sum(gases, gas -> gas.total().gwp()), LEVASSEUR, "relative impact");
        Co2e gtp = explanation.step("Dynamic GTP", sum(gases, gas -> gas.total().gtp()), ipcc, section);
        if (lateCount > 0) {
            explanation.assume(
                    "afterHorizon",
                    "flows that count as zero: " + lateCount,
                    "They come when the horizon has ended, in year " + Checks.plain(start + horizon) + " or later");
        }
        return new TimelineResult(
                gwp,
                gtp,
                sum(gases, Closed::staticGwp),
                horizon,
                report,
                gases.stream().map(Closed::total).toList(),
                new TimelineResult.AfterHorizon(lateCount, List.copyOf(late)),
                UNITS,
                series,
                explanation.steps(),
                explanation.assumptions());
    }

    private List<TimelineResult.Year> series(List<Closed> gases) {
        double[] years = Years.upTo(horizon);
        return IntStream.range(0, years.length)
                .mapToObj(row -> new TimelineResult.Year(
                        start + years[row],
                        gases.stream()
                                .mapToDouble(gas -> gas.forcing().response()[row])
                                .sum(),
                        gases.stream()
                                .mapToDouble(gas -> gas.forcing().integral()[row])
                                .sum(),
                        gases.stream()
                                .mapToDouble(gas -> gas.warming().response()[row])
                                .sum()))
                .toList();
    }

    private static Co2e sum(List<Closed> gases, Function<Closed, Co2e> part) {
        return gases.stream().map(part).reduce(Co2e::plus).orElseThrow();
    }
}
