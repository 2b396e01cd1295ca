package org.heartwood.hwp.accounting.studies;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heartwood.explain.Explanation;
import org.heartwood.hwp.accounting.estate.Country;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.estate.Forest;
import org.heartwood.hwp.accounting.estate.LandUse;
import org.heartwood.hwp.accounting.estate.Limits;
import org.heartwood.hwp.accounting.estate.Rates;
import org.heartwood.hwp.accounting.estate.WoodProducts;
import org.heartwood.hwp.accounting.indices.Constants;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.indices.Paper;
import org.jspecify.annotations.Nullable;

/** A study's countries, run once through each future that the rules may refer to. Countries are in name order. */
final class Simulation {
    private final List<Country> countries;
    private final Period run;
    private final boolean article37CountsProducts;
    private final Pathway usual;
    private final Pathway frozen;
    private final Pathway actual;
    private final List<double[]> fossil = new ArrayList<>();
    private final List<double[]> displaced = new ArrayList<>();

    Simulation(StudyRequest request, Period run, Explanation explanation) {
        this.run = run;
        countries = request.allCountries().stream()
                .sorted(Comparator.comparing(Country::name, Collator.getInstance(Locale.ENGLISH))
                        .thenComparing(Country::name))
                .toList();
        article37CountsProducts = explanation.orDefault(
                "article37CountsProducts", request.article37CountsProducts(), false, "the article names land alone");
        Constants constants = Constants.of(request.constants(), explanation);
        Limits limits = Limits.of(request.limits(), explanation);
        List<Forest> forests = forests(request, countries, explanation);
        double[] shares = consumptionShares(countries, explanation);
        int years = run.to() - run.from() + 1;

        Function<Function<Country, List<Rates>>, Pathway> pathway = rates -> new Pathway(
                IntStream.range(0, countries.size())
                        .mapToObj(i -> new Estate(
                                LandUse.of(countries.get(i), run.from(), rates.apply(countries.get(i)), limits),
                                forests.get(i)))
                        .toList(),
                shares,
                constants);
        Scenario scenario = request.scenario();
        usual = pathway.apply(country -> Collections.nCopies(years, country.usualRates()));
        frozen = pathway.apply(country -> Collections.nCopies(years, Rates.NONE));
        actual = scenario == null ? usual : pathway.apply(country -> scenario.rates(country, run));

        double displacement = displacementFactor(scenario, explanation);
        for (int i = 0; i < countries.size(); i++) {
            Country country = countries.get(i);
            double[] emissions = scenario == null
                    ? constant(country.fossilEmissions().tonnes(), years)
                    : scenario.fossilEmissions(country, run);
            double[] avoided = avoided(emissions, actual.woodConsumed(i), usual.woodConsumed(i), displacement);
            displaced.add(avoided);
            fossil.add(IntStream.range(0, years)
                    .mapToDouble(year -> emissions[year] - avoided[year])
                    .toArray());
        }
    }

    List<Country> countries() {
        return countries;
    }

    Estate estate(int country) {
        return actual.estate(country);
    }

    double displaced(int country, int year) {
        return displaced.get(country)[year];
    }

    Account account(int country, Rules rules) {
        return new Account(
                fossil.get(country),
                term(rules.baseline(), pathway -> pathway.land(country, rules.index())),
                term(rules.baseline(), pathway -> pathway.products(country, rules.index(), rules.hwpApproach())),
                isNetNet(country, rules));
    }

    List<Outcome> outcomes(Rules rules, Period period) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < countries.size(); i++) {
            Account account = account(i, rules);
            double mean = account.meanNetEmissions(period.from() - run.from(), period.to() - run.from());
            outcomes.add(new Outcome(
                    countries.get(i).name(),
                    account.changePercent(mean),
                    account.status(),
                    account.warning(),
                    null,
                    account.reference(),
                    mean));
        }
        return Outcome.ranked(outcomes);
    }

    private Account.Term term(Baseline baseline, Function<Pathway, double[]> fluxOn) {
        double[] flux = fluxOn.apply(actual);
        return new Account.Term(
                flux,
                switch (baseline) {
                    case ZERO -> new double[flux.length];
                    case BASE_YEAR_VALUE -> constant(fluxOn.apply(frozen)[0], flux.length);
                    case BASE_YEAR_PROJECTION -> fluxOn.apply(frozen);
                    case BAU_PROJECTION -> fluxOn.apply(usual);
                });
    }

    private boolean isNetNet(int country, Rules rules) {
        return switch (rules.assignedAmount()) {
            case GROSS_NET -> false;
            case NET_NET -> true;
            case ARTICLE_3_7 -> wasSource(country, rules.hwpApproach());
        };
    }

    /** The paper's tables make this test on the real flux, whatever the index and the baseline. */
    private boolean wasSource(int country, HwpApproach approach) {
        double flux = actual.land(country, Index.REAL_TIME)[0]
                + (article37CountsProducts ? actual.products(country, Index.REAL_TIME, approach)[0] : 0);
        // A forest in balance is no source, whichever way its sums round.
        return flux > 1e-12 * actual.estate(country).years().get(0).forestStock();
    }

    private static List<Forest> forests(StudyRequest request, List<Country> countries, Explanation explanation) {
        WoodProducts products = new WoodProducts(request.products(), explanation);
        List<Forest> forests = new ArrayList<>();
        Forest shared = null;
        for (Country country : countries) {
            if (country.forest() != null) {
                String path = "countries/" + request.allCountries().indexOf(country) + "/forest";
                forests.add(new Forest(country.forest(), products, path, explanation));
            } else {
                shared = shared == null ? new Forest(request.forest(), products, "forest", explanation) : shared;
                forests.add(shared);
            }
        }
        return forests;
    }

    /** The paper's gamma. */
    private static double[] consumptionShares(List<Country> countries, Explanation explanation) {
        double allFossil = countries.stream()
                .mapToDouble(country -> country.fossilEmissions().tonnes())
                .sum();
        double[] shares = new double[countries.size()];
        for (int i = 0; i < shares.length; i++) {
            Double stated = countries.get(i).woodConsumptionShare();
            if (stated != null) {
                shares[i] = stated;
            } else {
                explanation.assume(
                        "woodConsumptionShare", "each country's share of fossil emissions", Paper.AS_PUBLISHED);
                shares[i] = shares.length == 1
                        ? 1
                        : countries.get(i).fossilEmissions().tonnes() / allFossil;
            }
        }
        return shares;
    }

    private static double displacementFactor(@Nullable Scenario scenario, Explanation explanation) {
        return scenario == null
                ? 0
                : explanation.orDefault(
                        "scenario/displacementFactor",
                        scenario.displacementFactor(),
                        0.0,
                        "wood displaces no fossil fuel");
    }

    /** Business as usual already holds its own wood's displacement. No more can be avoided than would be emitted. */
    private static double[] avoided(double[] emissions, double[] wood, double[] usualWood, double factor) {
        return IntStream.range(0, emissions.length)
                .mapToDouble(year -> Math.min(emissions[year], factor * (wood[year] - usualWood[year])))
                .toArray();
    }

    private static double[] constant(double value, int years) {
        double[] series = new double[years];
        Arrays.fill(series, value);
        return series;
    }
}
