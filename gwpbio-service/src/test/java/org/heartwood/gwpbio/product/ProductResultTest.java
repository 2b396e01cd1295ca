package org.heartwood.gwpbio.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.heartwood.gwpbio.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductResultTest {
    @ParameterizedTest
    @CsvSource({
        "0,20,0",
        "20,20,-1",
        "100,20,-1",
        "0,100,0",
        "20,100,-0.16",
        "100,100,-1",
        "0,500,0",
        "20,500,-0.03",
        "100,500,-0.15"
    })
    void matchesQuantisTable7(double years, double horizon, double published) {
        assertThat(factors("'use':{'lifetimeYears':%s},'timeHorizonYears':%s", years, horizon)
                        .gwpBio())
                .isCloseTo(published, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "energy,0",
        "building-materials,50",
        "other-building-material,16",
        "structural-support-materials,1",
        "furnishing,16",
        "packing-materials,1",
        "long-life-paper,4",
        "short-life-paper,1"
    })
    void aCategoryHasItsPublishedLifetime(String category, double years) {
        assertThat(factors("'use':{'category':'%s'}", category))
                .isEqualTo(factors("'use':{'lifetimeYears':%s}", years));
    }

    @Test
    void aLandfillReleasesItsDegradableShareSlowly() {
        double rate = Math.log(2) / 11.6;
        double landfilled = 0.5 * weighed(year -> year < 4 ? 0 : rate * Math.exp(-rate * (year - 4)));
        double burnt = Examples.summedAirborne(96) / Examples.summedAirborne(100);

        assertThat(factors(
                                "'use':{'lifetimeYears':4},'endOfLife':{'landfill-paper':0.4,'incineration':0.5,'recycling':0.1}")
                        .gwpBio())
                .isCloseTo(0.4 * landfilled + 0.6 * burnt - 1, within(1e-6));
    }

    /** 18.51 years is also a timescale of the CO2 response, where the closed form would divide by zero. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 18.51, 50, 5000})
    void aGradualRetirementIsASumOfSmallReleases(double meanLife) {
        assertThat(factors("'use':{'lifetimeYears':%s},'retirement':'gradual'", meanLife)
                        .gwpBio())
                .isCloseTo(weighed(year -> Math.exp(-year / meanLife) / meanLife) - 1, within(1e-5));
    }

    @Test
    void landfillMethaneFallsWithCaptureAndIsNearItsUsualGwp() {
        String paper = "'use':{'lifetimeYears':0},'endOfLife':{'landfill-paper':1}";
        double withoutMethane = factors(paper).gwpBio();
        // Half decays, and half of that is methane, at AR6's 27.0. Its delay changes little over 100 years.
        double undelayed = 0.5 * 0.5 * 16 / 44 * 27.0;

        double uncaptured =
                factors(paper + ",'landfillMethane':{'captureRate':0}").gwpBio() - withoutMethane;

        assertThat(uncaptured).isBetween(0.95 * undelayed, undelayed);
        assertThat(factors(paper + ",'landfillMethane':{'captureRate':0.75}").gwpBio())
                .isCloseTo(withoutMethane + uncaptured / 4, within(1e-12));
        assertThat(factors(paper + ",'landfillMethane':{'captureRate':1}").gwpBio())
                .isEqualTo(withoutMethane);
    }

    @Test
    void withJoos2013TheFactorsFollowFromAr6AbsoluteMetrics() {
        String options = ",'co2Response':'joos-2013','includeGtp':true";

        assertThat(factors("'use':{'lifetimeYears':80}" + options).gwpBio())
                .isCloseTo(2.43362 / 8.94651 - 1, within(1e-5));
        assertThat(factors("'use':{'lifetimeYears':50}" + options).gtpBio())
                .isCloseTo(4.27704 / 3.94597 - 1, within(1e-5));
    }

    @Test
    void carbonIsConservedInEveryYear() {
        ProductResult result = product(
                "'use':{'lifetimeYears':12.5},'retirement':'gradual','includeSeries':true,'timeHorizonYears':1000,"
                        + "'endOfLife':{'landfill-wood':0.3,'landfill-paper':0.2,'unknown':0.5}");

        assertThat(result.series())
                .hasSize(1001)
                .allSatisfy(year -> assertThat(year.stock() + year.released()).isCloseTo(1, within(1e-9)));
        assertThat(Objects.requireNonNull(result.series()).get(1000).inLandfill())
                .isCloseTo(0.3 * 0.9 + 0.2 * 0.5, within(1e-9));
    }

    private static double weighed(DoubleUnaryOperator releasePerYear) {
        double sum = 0;
        for (int step = 0; step < 50_000; step++) {
            double year = (step + 0.5) / 500;
            sum += releasePerYear.applyAsDouble(year) / 500 * Examples.summedAirborne(100 - year);
        }
        return sum / Examples.summedAirborne(100);
    }

    private static ProductStorage factors(String fields, Object... arguments) {
        return product(fields, arguments).factors();
    }

    private static ProductResult product(String fields, Object... arguments) {
        return ProductResult.of(Examples.read(ProductRequest.class, "{" + fields + "}", arguments));
    }
}
