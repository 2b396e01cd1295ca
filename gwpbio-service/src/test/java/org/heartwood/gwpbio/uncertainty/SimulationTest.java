package org.heartwood.gwpbio.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.heartwood.explain.Assumption;
import org.heartwood.gwpbio.Examples;
import org.heartwood.gwpbio.forest.ForestRequest;
import org.heartwood.gwpbio.forest.ForestResult;
import org.heartwood.input.Refusal;
import org.heartwood.sampling.VarianceShare;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    private static final String SPRUCE = "'forestType':'norway-spruce','rotationYears':80";
    private static final String GROWTH = "{'parameter':'b2','uncertaintyPercent':20}";
    private static final String LIFE = "{'parameter':'lifetimeYears','distribution':'uniform','min':10,'max':90}";
    private static final String BOTH =
            SPRUCE + ",'use':{'lifetimeYears':50},'samples':2000,'seed':%s,'uncertain':[%s,%s]";

    @Test
    void theSeedAloneDecidesTheResult() throws InterruptedException, ExecutionException {
        MonteCarloResult expected = run(BOTH, 7, GROWTH, LIFE);
        for (int threads : new int[] {1, 3, 8}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                assertThat(pool.submit(() -> run(BOTH, 7, GROWTH, LIFE)).get()).isEqualTo(expected);
            } finally {
                pool.shutdown();
            }
        }
        assertThat(run(BOTH, 7, LIFE, GROWTH).gwpBio()).isEqualTo(expected.gwpBio());
        assertThat(run(BOTH, 8, GROWTH, LIFE).gwpBio()).isNotEqualTo(expected.gwpBio());
    }

    @Test
    void theIntervalOfOneParameterMapsToThatOfTheFactor() {
        Spread spread = run(SPRUCE + ",'uncertain':[{'parameter':'rotationYears','uncertaintyPercent':25}]")
                .gwpBio();

        assertThat(spread.value()).isEqualTo(spruceAt(80));
        assertThat(spread.summary().lower()).isCloseTo(spruceAt(60), within(0.005));
        assertThat(spread.summary().upper()).isCloseTo(spruceAt(100), within(0.005));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'distribution':'uniform','min':10,'max':90;30",
                "'distribution':'triangular','min':10,'max':90;38.28",
                "'uncertaintyPercent':39.2,'min':50;53.19",
                "'distribution':'lognormal','uncertaintyPercent':39.2;42.90"
            })
    void eachDistributionHasItsQuartile(String distribution, double lowerQuartile) {
        MonteCarloResult result = run(
                "'use':{'lifetimeYears':50},'percentiles':[75],'uncertain':[{'parameter':'lifetimeYears',%s}]",
                distribution);

        assertThat(result.gwpBio().percentiles().get(0).value())
                .isCloseTo(
                        Examples.summedAirborne(100 - lowerQuartile) / Examples.summedAirborne(100) - 1, within(0.006));
    }

    @Test
    void ranksWhatMattersFirstAndWhatCancelsLast() {
        // Without soil, every pool is in proportion to b1, and so is the harvest.
        MonteCarloResult result = run(BOTH, 1, "{'parameter':'b1','uncertaintyPercent':50}," + GROWTH, LIFE);

        assertThat(result.sensitivity()).extracting(VarianceShare::input).containsExactly("lifetimeYears", "b2", "b1");
        assertThat(result.sensitivity().get(2).share()).isLessThan(0.003);
    }

    @Test
    void eachPartVariesOnlyWithItsOwnParameters() {
        String request =
                "'rotationYears':40,'species':[{'forestType':'douglas-fir','areaShare':0.5},{'forestType':'loblolly-pine','areaShare':0.5}],"
                        + "'use':{'category':'furnishing'},'endOfLife':{'landfill-wood':1},'landfillMethane':{'captureRate':0.5},"
                        + "'extractionFactor':2,'includeGtp':true,'samples':100,'uncertain':[{'parameter':'%s','uncertaintyPercent':20}]";
        MonteCarloResult growth = run(request, "species/1/b3");
        MonteCarloResult landfill = run(request, "landfill-wood/degradableShare");
        MonteCarloResult extraction = run(request, "extractionFactor");

        assertThat(deviation(growth.gwpBioProduct())).isZero();
        assertThat(deviation(growth.gwpBio()))
                .isPositive()
                .isCloseTo(2 * deviation(growth.gwpBioForest()), within(1e-12));
        assertThat(deviation(landfill.gwpBioForest())).isZero();
        assertThat(deviation(landfill.gtpBio())).isPositive();
        assertThat(deviation(extraction.gwpBioForest())).isZero();
        assertThat(deviation(extraction.gwpBio())).isPositive();
    }

    @Test
    void impossibleStemsAreCappedAndCounted() {
        MonteCarloResult result = run(SPRUCE
                + ",'stemShare':0.8,'samples':500,'uncertain':[{'parameter':'rootToShoot','uncertaintyPercent':30}]");

        assertThat(result.assumptions())
                .extracting(Assumption::value)
                .anyMatch(text -> text.matches("[12]\\d\\d draws were cut.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'samples':1000000000,'uncertain':[" + GROWTH + "];from 100 to 200000",
                "'uncertain':[" + LIFE + "];not a parameter of this request",
                "'uncertain':[" + GROWTH + "," + GROWTH + "];listed twice",
                "'uncertain':[{'parameter':'residueShare','distribution':'uniform','min':0,'max':2}];limit of 1",
                "'uncertain':[{'parameter':'residueShare','distribution':'lognormal','uncertaintyPercent':300}];limit of 1",
                "'residueShare':0,'uncertain':[{'parameter':'residueShare','uncertaintyPercent':10}];cannot vary",
                "'growth':{'b1':100,'b2':0.02,'b3':9},'uncertain':[{'parameter':'rotationYears','uncertaintyPercent':200}];cannot be calculated",
                "'growth':{'b1':100,'b2':2,'b3':2},'timeHorizonYears':1000,'includeSoil':true,'samples':200000,'uncertain':["
                        + GROWTH + "];ask for at most"
            })
    void aRefusalNamesTheLimit(String fields, String message) {
        assertThatThrownBy(() -> run(SPRUCE + "," + fields))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private static double deviation(@Nullable Spread spread) {
        return Objects.requireNonNull(spread).summary().standardDeviation();
    }

    private static double spruceAt(double rotation) {
        return ForestResult.of(Examples.read(
                        ForestRequest.class, "{'forestType':'norway-spruce','rotationYears':%s}", rotation))
                .gwpBio();
    }

    private static MonteCarloResult run(String fields, Object... arguments) {
        return Simulation.run(Examples.read(MonteCarloRequest.class, "{" + fields + "}", arguments));
    }
}
