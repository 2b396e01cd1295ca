package org.heartwood.gwpbio.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.gwpbio.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForestResultTest {
    private static final String SPRUCE = "'forestType':'norway-spruce','rotationYears':100";

    /** Eq. 6 prints E = G + sigma O, which would give 90 t C. The text's figure follows from B + sigma O. */
    @Test
    void harvestsWhatQuantisStates() {
        assertThat(forest(SPRUCE).harvested().tonnesPerHectare()).isCloseTo(45.4, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0,1.55", "0.25,1.27"})
    void holtsmarksVariantGivesItsKnownFactors(double residueShare, double known) {
        assertThat(forest(SPRUCE + ",'standModel':'holtsmark','residueShare':%s", residueShare)
                        .gwpBio())
                .isCloseTo(known, within(0.01));
    }

    /** The factor comes from the stocks and the series from the fluxes, so each checks the other. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                SPRUCE,
                SPRUCE + ",'includeSoil':true,'reference':'foregone-sequestration'",
                "'forestType':'loblolly-pine','rotationYears':24.5,'residueShare':1"
            })
    void theSeriesSumsToTheFactorAndItsPoolsToTheStock(String stand) {
        ForestResult result = forest(stand + ",'includeSeries':true");
        List<ForestYear> series = Objects.requireNonNull(result.series());
        double harvested = result.harvested().tonnesPerHectare();
        double summed = series.stream().mapToDouble(ForestYear::airborneNet).sum()
                - (series.get(0).airborneNet() + series.get(100).airborneNet()) / 2;

        assertThat(summed / harvested / Examples.summedAirborne(100)).isCloseTo(result.gwpBio(), within(0.001));
        assertThat(series.get(0).referenceStock() - series.get(0).stock()).isCloseTo(harvested, within(1e-6));
        assertThat(series)
                .allSatisfy(year -> assertThat(year.stems()
                                + year.otherAboveGround()
                                + year.roots()
                                + year.residues()
                                + year.deadOrganicMatter()
                                + year.soil())
                        .isCloseTo(year.stock(), within(1e-6)));
    }

    /** Eq. 9 as printed gives a gain of this size, where the text describes a loss. */
    @Test
    void theSoilLosesTwelveTonnesByYearFifteen() {
        ForestYear lowest =
                Objects.requireNonNull(forest(SPRUCE + ",'includeSoil':true,'includeSeries':true")
                                .series())
                        .stream()
                        .min(Comparator.comparingDouble(ForestYear::soil))
                        .orElseThrow();

        assertThat(lowest.year()).isEqualTo(15);
        assertThat(lowest.soil()).isCloseTo(48, within(0.1));
    }

    @Test
    void theDebtIsRepaidWhenTheStockMeetsItsReference() {
        ForestResult result = forest("'forestType':'loblolly-pine','rotationYears':25,'includeSeries':true");
        List<ForestYear> series = Objects.requireNonNull(result.series());
        int before = Objects.requireNonNull(result.carbonDebtRepaidYears()).intValue();

        assertThat(series.get(before).stock()).isLessThan(series.get(before).referenceStock() - 0.01);
        assertThat(series.get(before + 1).stock()).isCloseTo(series.get(0).referenceStock(), within(1e-4));
        assertThat(forest(SPRUCE + ",'reference':'foregone-sequestration'").carbonDebtRepaidYears())
                .isNull();
    }

    @Test
    void neitherTheOrderOfSpeciesNorSplittingOneChangesTheFactor() {
        String mixed =
                "'rotationYears':60,'species':[{'forestType':'%s','areaShare':%s},{'forestType':'%s','areaShare':%s}]";

        assertThat(forest(mixed, "douglas-fir", 0.3, "loblolly-pine", 0.7).gwpBio())
                .isCloseTo(
                        forest(mixed, "loblolly-pine", 0.7, "douglas-fir", 0.3).gwpBio(), within(1e-9));
        assertThat(forest(mixed, "douglas-fir", 0.3, "douglas-fir", 0.7).gwpBio())
                .isCloseTo(
                        forest("'rotationYears':60,'forestType':'douglas-fir'").gwpBio(), within(1e-9));
    }

    @Test
    void aYieldTableGivesBackTheCurveThatMadeIt() {
        String rows = IntStream.of(90, 10, 30, 50, 70, 120)
                .mapToObj(age -> "{'ageYears':" + age + ",'cubicMetresPerHectare':"
                        + 0.48 * 200 * Math.pow(1 - Math.exp(-0.03 * age), 2.2) / (0.4 * 0.5) + "}")
                .collect(Collectors.joining(","));
        ForestResult fitted = forest(
                SPRUCE + ",'yieldTable':{'pool':'stems','basicDensity':{'value':400,'unit':'kg/m3'},'rows':[%s]}",
                rows);
        ForestResult stated = forest(SPRUCE + ",'growth':{'b1':200,'b2':0.03,'b3':2.2}");

        assertThat(fitted.gwpBio()).isCloseTo(stated.gwpBio(), within(1e-4));
        assertThat(fitted.harvested().value()).isCloseTo(stated.harvested().value(), within(1e-4));
    }

    @Test
    void impossibleParametersAreRefusedWithTheirLimit() {
        assertThatThrownBy(() -> forest("'forestType':'douglas-fir','rotationYears':0"))
                .hasMessageContaining("from 1 to 1000");
        assertThatThrownBy(() -> forest(SPRUCE + ",'stemShare':0.9"))
                .hasMessageContaining("above-ground share")
                .hasMessageContaining("0.806");
        assertThatThrownBy(() -> forest(SPRUCE + ",'timeHorizonYears':1001")).hasMessageContaining("from 1 to 1000");
    }

    private static ForestResult forest(String fields, Object... arguments) {
        return ForestResult.of(Examples.read(ForestRequest.class, "{" + fields + "}", arguments));
    }
}
