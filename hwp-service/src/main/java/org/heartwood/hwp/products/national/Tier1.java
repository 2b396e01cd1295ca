package org.heartwood.hwp.products.national;

import static org.heartwood.hwp.products.decay.FirstOrder.IPCC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.products.decay.Commodity;
import org.heartwood.hwp.products.decay.FirstOrder;
import org.heartwood.hwp.products.decay.Opening;
import org.heartwood.hwp.products.decay.StockUnit;
import org.heartwood.hwp.products.decay.Years;
import org.heartwood.hwp.products.national.National.Pool;
import org.heartwood.hwp.products.national.National.PoolYear;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Co2e;

/** One run of the IPCC's Tier 1 method. Products in disposal sites are outside it. */
final class Tier1 {
    private final String country;
    private final Statistics statistics;
    private final NationalOptions options;
    private final Explanation explanation;
    private final List<Commodity> products;
    private final Coverage coverage;
    private final Years years;

    Tier1(String country, Statistics statistics, NationalOptions options, Explanation explanation) {
        this.country = country;
        this.statistics = statistics;
        this.options = options;
        this.explanation = explanation;
        List<Commodity> asked = options.products();
        products = Arrays.stream(Commodity.values())
                .filter(product -> asked == null || asked.contains(product))
                .toList();
        coverage = new Coverage(statistics, products.stream().map(Items::of).toList(), options, explanation);
        years = coverage.years();
    }

    National calculate() {
        requireFigures();
        Opening opening = opening();
        List<Pool> pools = new ArrayList<>();
        for (Commodity product : products) {
            String name = Labels.of(product);
            double halfLife = explanation.orDefault(
                    name + "HalfLifeYears", options.halfLifeYears(product), product.halfLifeYears(), "IPCC Tier 1");
            FirstOrder decay = FirstOrder.of(halfLife);
            explanation.step(name + " k", decay.k(), "1/year", IPCC, "ln 2 / half-life");
            for (Item item : coverage.use(Items.of(product))) {
                pools.add(pool(product, item, decay, opening));
            }
        }
        List<National.Year> series =
                IntStream.range(0, years.count()).mapToObj(i -> year(i, pools)).toList();
        explanation.step(
                "net emission in " + years.last(),
                series.get(series.size() - 1).netEmissionTco2(),
                "tCO2",
                IPCC,
                options.approach() == Approach.ATMOSPHERIC_FLOW
                        ? "-44/12 x (change + exports - imports)"
                        : "-44/12 x change");
        return new National(
                country,
                options.approach(),
                StockUnit.TONNE_OF_CARBON,
                series,
                pools,
                explanation.steps(),
                explanation.assumptions());
    }

    private void requireFigures() {
        String remedy = "add them (0 if there was none), or leave those out with products, startYear or endYear";
        products.forEach(product -> coverage.require(Items.of(product), remedy));
        if (options.approach().followsOwnHarvest()) {
            coverage.require(Items.INDUSTRIAL_ROUNDWOOD, "the domestic share of the products rests on them");
            coverage.use(Items.INDUSTRIAL_ROUNDWOOD);
        }
        if (options.approach().followsOwnHarvest() && products.contains(Commodity.PAPER)) {
            coverage.require(Items.WOOD_PULP, "add them, or leave paper out with products=sawnwood&products=panels");
            coverage.use(Items.WOOD_PULP);
            coverage.use(Items.RECOVERED_PAPER);
            if (options.recoveredPaperRate() == null) {
                explanation.assume(
                        "recoveredPaperRate",
                        "by year",
                        "The recovered paper that was used, over the paper that was made, and at most 1");
            }
        }
        if (options.approach() == Approach.ATMOSPHERIC_FLOW) {
            coverage.require(Items.ROUNDWOOD, "the atmospheric-flow approach counts their trade");
            Items.FEEDSTOCKS.forEach(feedstock -> coverage.use(feedstock).forEach(this::noteFactor));
        } else if (options.approach() == Approach.SIMPLE_DECAY) {
            coverage.use(Items.ROUNDWOOD).forEach(this::noteFactor);
        }
    }

    private Opening opening() {
        Opening opening = explanation.orDefault(
                "opening", options.opening(), Opening.STEADY_STATE, "The mean inflow of the first five years, over k");
        if (opening == Opening.STEADY_STATE && years.count() < FirstOrder.OPENING_YEARS) {
            throw Refusal.invalid(Fault.inParameter(
                    "opening",
                    "a steady state needs five years, but the run is from " + years.first() + " to " + years.last()
                            + "; widen it, or give opening=empty"));
        }
        return opening;
    }

    private Pool pool(Commodity product, Item item, FirstOrder decay, Opening opening) {
        noteFactor(item);
        double[] inflow = IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(year -> quantity(product, item, year) * item.tonnesOfCarbon())
                .toArray();
        String negative = coverage.where(
                Items.of(product),
                counted -> counted.item().equals(item) && counted.flows().consumption() < 0);
        if (!negative.isEmpty() && !options.approach().followsOwnHarvest()) {
            explanation.assume(item.title() + " consumption", "0", "Exports exceed the supply in " + negative);
        }
        double initial = opening == Opening.STEADY_STATE ? decay.steadyState(inflow) : 0;
        explanation.step(item.title() + " initial stock", initial, "tC", IPCC, "C(t0)");
        double[] stock = decay.stocks(initial, inflow);
        List<PoolYear> series = IntStream.range(0, inflow.length)
                .mapToObj(i -> new PoolYear(years.first() + i, inflow[i], stock[i], stock[i + 1] - stock[i]))
                .toList();
        return new Pool(item.code(), item.name(), product, series);
    }

    /** How much of the item enters the country's pool, in its own unit. */
    private double quantity(Commodity product, Item item, int year) {
        Flows flows = statistics.counted(Items.of(product), year).stream()
                .filter(counted -> counted.item().equals(item))
                .map(Statistics.Counted::flows)
                .findFirst()
                .orElse(Flows.NONE);
        return options.approach().followsOwnHarvest()
                ? flows.production() * domesticShare(product, year)
                : Math.max(0, flows.consumption());
    }

    /** For paper, f(roundwood) x (1 - q) x f(pulp) + q x f(recovered paper). */
    private double domesticShare(Commodity product, int year) {
        double roundwood = statistics.total(Items.INDUSTRIAL_ROUNDWOOD, year).domesticShare();
        if (product != Commodity.PAPER) {
            return roundwood;
        }
        double pulp = statistics.total(Items.WOOD_PULP, year).domesticShare();
        Flows recovered = statistics.total(Items.RECOVERED_PAPER, year);
        double q = recoveredPaperRate(recovered, year);
        return roundwood * (1 - q) * pulp + q * recovered.domesticShare();
    }

    private double recoveredPaperRate(Flows recovered, int year) {
        Double stated = options.recoveredPaperRate();
        if (stated != null) {
            return stated;
        }
        double made = statistics.total(Items.of(Commodity.PAPER), year).production();
        return made > 0 ? Math.min(1, Math.max(0, recovered.consumption()) / made) : 0;
    }

    private National.Year year(int index, List<Pool> pools) {
        int year = years.first() + index;
        double inflow = sum(pools, index, PoolYear::inflow);
        double stock = sum(pools, index, PoolYear::stockAtStart);
        double change = sum(pools, index, PoolYear::change);
        return switch (options.approach()) {
            case STOCK_CHANGE, PRODUCTION ->
                new National.Year(year, inflow, stock, change, null, null, null, null, emission(change));
            case ATMOSPHERIC_FLOW -> {
                Flows trade = trade(year);
                double net = emission(change + trade.exports() - trade.imports());
                yield new National.Year(year, inflow, stock, change, trade.imports(), trade.exports(), null, null, net);
            }
            case SIMPLE_DECAY -> {
                double harvest = statistics.carbon(Items.ROUNDWOOD, year).production();
                yield new National.Year(
                        year, inflow, stock, change, null, null, harvest, harvest - change, emission(change));
            }
        };
    }

    /** Feedstocks count too: logs that are exported are released in another country. */
    private Flows trade(int year) {
        List<Item> traded = new ArrayList<>(Items.FEEDSTOCKS);
        products.forEach(product -> traded.add(Items.of(product)));
        return traded.stream().map(item -> statistics.carbon(item, year)).reduce(Flows.NONE, Flows::plus);
    }

    private void noteFactor(Item item) {
        String name = item.title() + " carbon factor";
        String unit = "tC/" + item.unit().label();
        if (item.tier1()) {
            explanation.step(name, item.tonnesOfCarbon(), unit, IPCC, "Tier 1 conversion factor");
        } else {
            explanation.assume(
                    name, item.tonnesOfCarbon() + " " + unit, "Borrowed from a like item; see the table tier-1-items");
        }
    }

    private static double emission(double carbonGained) {
        return 0 - Co2e.PER_CARBON * carbonGained;
    }

    private static double sum(List<Pool> pools, int index, ToDoubleFunction<PoolYear> part) {
        return pools.stream()
                .map(pool -> pool.series().get(index))
                .mapToDouble(part)
                .sum();
    }
}
