package org.heartwood.hwp.accounting.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Inline;
import org.heartwood.input.Labels;

/**
 * One project under all seven indices. A credit is positive and a debit negative.
 *
 * @param series the credit held at the end of each year
 * @param yearlyCredits each year's increase in it
 */
public record ProjectCredits(
        StockUnit unit,
        List<Total> indices,
        List<Row> series,
        List<Row> yearlyCredits,
        List<String> warnings,
        List<Step> steps,
        List<Assumption> assumptions) {

    /** The {@code credit} held at the end is all the credits {@code issued} less all the {@code debits}. */
    public record Total(Index index, double credit, double peakCredit, double issued, double debits) {}

    public record Row(int year, double stock, @Inline Credits credits) {}

    public record Credits(
            double realTime,
            double oneOff,
            double tonneYear,
            double advanceTonneYear,
            double rental,
            double benchmark,
            double simplifiedBenchmark) {
        static Credits from(ToDoubleFunction<Index> credit) {
            return new Credits(
                    credit.applyAsDouble(Index.REAL_TIME),
                    credit.applyAsDouble(Index.ONE_OFF),
                    credit.applyAsDouble(Index.TONNE_YEAR),
                    credit.applyAsDouble(Index.ADVANCE_TONNE_YEAR),
                    credit.applyAsDouble(Index.RENTAL),
                    credit.applyAsDouble(Index.BENCHMARK),
                    credit.applyAsDouble(Index.SIMPLIFIED_BENCHMARK));
        }

        public double under(Index index) {
            return switch (index) {
                case REAL_TIME -> realTime;
                case ONE_OFF -> oneOff;
                case TONNE_YEAR -> tonneYear;
                case ADVANCE_TONNE_YEAR -> advanceTonneYear;
                case RENTAL -> rental;
                case BENCHMARK -> benchmark;
                case SIMPLIFIED_BENCHMARK -> simplifiedBenchmark;
            };
        }
    }

    public static ProjectCredits of(ProjectRequest request) {
        Explanation explanation = new Explanation();
        Constants constants = Constants.of(request.constants(), explanation);
        int firstYear = explanation.orDefault("firstYear", request.firstYear(), 0, "years count from the start");
        Gain gain = gain(request, explanation);

        Map<Index, double[]> held = new EnumMap<>(Index.class);
        List<Total> totals = new ArrayList<>();
        for (Index index : Index.values()) {
            double[] credit = index.creditSoFar(gain, constants);
            held.put(index, credit);
            totals.add(total(index, credit));
            step(explanation, Labels.of(index) + " credit", credit[gain.years()], request);
        }
        List<Row> series = new ArrayList<>();
        List<Row> yearly = new ArrayList<>();
        for (int i = 0; i <= gain.years(); i++) {
            int year = i;
            Credits now = Credits.from(index -> Objects.requireNonNull(held.get(index))[year]);
            Credits before = year == 0 ? now : series.get(year - 1).credits();
            double stock = request.stocks().get(year);
            series.add(new Row(firstYear + year, stock, now));
            yearly.add(new Row(firstYear + year, stock, Credits.from(index -> now.under(index) - before.under(index))));
        }
        return new ProjectCredits(
                request.unit(),
                totals,
                series,
                yearly,
                warnings(request, constants),
                explanation.steps(),
                explanation.assumptions());
    }

    private static Gain gain(ProjectRequest request, Explanation explanation) {
        double[] stocks =
                request.stocks().stream().mapToDouble(Double::doubleValue).toArray();
        double longTerm = explanation.orDefault(
                "longTermStock",
                request.longTermStock(),
                Arrays.stream(stocks, 1, stocks.length).average().orElseThrow(),
                "the mean of the project's years, which is right if they are whole rotations");
        double benchmark = explanation.orDefault(
                "benchmarkStock", request.benchmarkStock(), longTerm, "the long-term stock, unrounded");
        double initialBenchmark = explanation.orDefault(
                "initialBenchmarkStock", request.initialBenchmarkStock(), stocks[0], "the first stock, unrounded");
        return new Gain(
                stocks.length - 1,
                year -> stocks[year] - stocks[0],
                step(explanation, "gain in long-term stock", longTerm - stocks[0], request),
                step(explanation, "gain in benchmark stock", benchmark - initialBenchmark, request));
    }

    private static double step(Explanation explanation, String name, double value, ProjectRequest request) {
        return explanation.step(name, value, request.unit().label(), Paper.PUBLICATION, "appendix 3");
    }

    private static Total total(Index index, double[] held) {
        double peak = 0;
        double issued = 0;
        double debits = 0;
        for (int year = 1; year < held.length; year++) {
            peak = Math.max(peak, held[year]);
            issued += Math.max(0, held[year] - held[year - 1]);
            debits += Math.max(0, held[year - 1] - held[year]);
        }
        return new Total(index, held[held.length - 1], peak, issued, debits);
    }

    private static List<String> warnings(ProjectRequest request, Constants constants) {
        List<Double> stocks = request.stocks();
        int years = stocks.size() - 1;
        List<String> warnings = new ArrayList<>();
        if (years < constants.yearsAdvanced()) {
            warnings.add("The advance tonne-year credit covers only the " + years + " years given, not the full "
                    + constants.yearsAdvanced() + ".");
        }
        if (years <= constants.rentalYears()) {
            warnings.add("The rental credit is taken back after " + constants.rentalYears()
                    + " years, which is past the end of the series.");
        }
        if (stocks.stream().limit(constants.capYears() + 1L).anyMatch(stock -> stock < stocks.get(0))) {
            warnings.add("The stock falls below its starting level, and those years count as negative tonne-years.");
        }
        return warnings;
    }
}
