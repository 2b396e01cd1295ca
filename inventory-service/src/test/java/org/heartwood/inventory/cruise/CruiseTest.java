package org.heartwood.inventory.cruise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.inventory.cruise.CruiseFiles.JENKINS;
import static org.heartwood.inventory.cruise.CruiseFiles.PINE;
import static org.heartwood.inventory.cruise.CruiseFiles.TENTH_HECTARE;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.heartwood.explain.Assumption;
import org.heartwood.inventory.stands.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CruiseTest {
    private static final String HEADER = "plot,species,dbh_cm\n";
    private static final Percentage CLOSE = withinPercentage(0.01);

    private final CruiseFiles files;

    CruiseTest(@TempDir Path folder) {
        files = new CruiseFiles(folder);
    }

    @Test
    void everyDesignExpandsATree() {
        String onePine = HEADER + "1,131,30\n";

        assertThat(files.biomass(onePine, TENTH_HECTARE)).isCloseTo(10 * PINE, CLOSE);
        assertThat(files.biomass(onePine, JENKINS + ", 'plotAreaAcres': 0.1")).isCloseTo(24.7105 * PINE, CLOSE);
        assertThat(files.biomass("species,dbh_cm,TPA\n131,30,10\n", JENKINS)).isCloseTo(24.7105 * PINE, CLOSE);
        assertThat(files.biomass("species,dbh_cm,trees/ha,tally\n131,30,5,3\n", JENKINS))
                .isCloseTo(15 * PINE, CLOSE);
        assertThat(files.biomass("species,dbh_cm,plot area (m2)\n131,30,500\n", JENKINS))
                .isCloseTo(20 * PINE, CLOSE);
    }

    @Test
    void aPrismCountsItsFactorForEachTreeWhateverItsSize() {
        String trees = HEADER + "1,131,12\n1,802,55\n";

        assertThat(files.calculate(trees, JENKINS + ", 'bafM2PerHa': 2").basalAreaM2PerHa())
                .isCloseTo(4, CLOSE);
        assertThat(files.calculate(trees, JENKINS + ", 'bafFt2PerAcre': 10").basalAreaM2PerHa())
                .isCloseTo(2 * 2.29568, CLOSE);
    }

    @Test
    void aTreeOnANestsLimitBelongsToTheLargerPlot() {
        CruiseResult result = files.calculate(
                "plot,species,dbh_in\n1,131,1.5\n1,131,4.9\n1,131,5\n",
                TENTH_HECTARE + ", 'nestBelow': [5, 2], 'nestAreaHa': [0.01, 0.001]");

        assertThat(result.treesPerHectare()).isCloseTo(1000 + 100 + 10, CLOSE);
    }

    @Test
    void emptyPlotsCountAsZeroHoweverTheyAreGiven() {
        CruiseResult byRows = files.calculate(HEADER + "1,131,30\n2,,\n3,no trees,0\n4,NA,NA\n", TENTH_HECTARE);
        CruiseResult byCount = files.calculate(HEADER + "1,131,30\n", TENTH_HECTARE + ", 'plotCount': 4");

        assertThat(byRows.aboveGroundBiomass().value()).isCloseTo(2.5 * PINE, CLOSE);
        assertThat(byRows.complete()).isTrue();
        // One value in four has a standard error equal to the mean, and t is 3.182 on three degrees of freedom.
        assertThat(byRows.aboveGroundBiomass().uncertaintyPercent()).isCloseTo(318.24, CLOSE);
        assertThat(byCount.aboveGroundBiomass().uncertaintyPercent()).isCloseTo(318.24, CLOSE);
        assertThat(byCount.species().get(0).aboveGroundBiomass().value()).isCloseTo(2.5 * PINE, CLOSE);
        assertThatThrownBy(() -> files.calculate(HEADER + "1,131,30\n2,131,30\n", TENTH_HECTARE + ", 'plotCount': 1"))
                .hasMessageContaining("2 plots");
    }

    @Test
    void deadAndRemovedTreesAreNotLiveBiomassButTheirPlotsCount() {
        CruiseResult result = files.calculate(
                "plot,species,dbh_cm,status\n1,131,30,Live\n1,131,30,cut\n2,131,30,DEAD\n", TENTH_HECTARE);

        assertThat(result.aboveGroundBiomass().value()).isCloseTo(5 * PINE, CLOSE);
        assertThat(result.rows()).isEqualTo(new CruiseResult.RowCounts(3, 1, 0, 1, 1, 0, 0, 0));
        assertThat(files.biomass("species,dbh_cm,dead\n131,30,TRUE\n131,30,\n", TENTH_HECTARE))
                .isCloseTo(10 * PINE, CLOSE);
    }

    @Test
    void aStatusCodeIsNeverGuessed() {
        String coded = "species,dbh_cm,status\n131,30,0\n131,50,1\n";

        assertThatThrownBy(() -> files.calculate(coded, TENTH_HECTARE)).hasMessageContainingAll("row 2", "liveStatus");
        assertThat(files.biomass(coded, TENTH_HECTARE + ", 'liveStatus': ['0'], 'deadStatus': ['1']"))
                .isCloseTo(10 * PINE, CLOSE);
    }

    @Test
    void treesThatCannotBeWeighedAreReportedByRow() {
        CruiseResult result =
                files.calculate(HEADER + "1,131,30\n1,131,\n1,triffid,20\n1,yellowwood,20\n", TENTH_HECTARE);
        Visit visit = new Visit(LocalDate.of(2020, 1, 1), null, null);

        assertThat(result.aboveGroundBiomass().value()).isCloseTo(10 * PINE, CLOSE);
        assertThat(result.complete()).isFalse();
        assertThat(result.findings())
                .extracting(Finding::kind, finding -> finding.rows().get(0).row())
                .containsExactly(
                        tuple(Finding.Kind.NO_DIAMETER, 3L),
                        tuple(Finding.Kind.UNKNOWN_SPECIES, 4L),
                        tuple(Finding.Kind.AMBIGUOUS_SPECIES, 5L));
        assertThatThrownBy(() -> CruiseMeasurement.of(result, visit, false))
                .hasMessageContainingAll("acceptIncomplete", "row 3");
        assertThat(CruiseMeasurement.of(result, visit, true).assumptions())
                .extracting(Assumption::name)
                .contains("no-diameter");
        assertThatThrownBy(() -> files.calculate(HEADER + "1,triffid,20\n", TENTH_HECTARE))
                .hasMessageContaining("triffid");
    }

    @Test
    void badCellsAreAllRefusedWithTheirPlace() {
        assertThatThrownBy(() -> files.calculate(HEADER + "1,131,-3\n1,131,big\n,131,20\n", TENTH_HECTARE))
                .hasMessageContainingAll("row 2, column dbh_cm", "row 3, column dbh_cm", "row 4, column plot");
    }

    @Test
    void plotIdsStayText() {
        assertThat(files.calculate(
                                HEADER + "01,131,30\n1,131,30\n1.10,131,30\n1.1,131,30\n14527734020004001,131,30\n",
                                TENTH_HECTARE)
                        .plots())
                .extracting(CruiseResult.PlotResult::id)
                .containsExactly("01", "1", "1.10", "1.1", "14527734020004001");
    }

    @Test
    void strataAreWeightedByAreaAndNumberTheirOwnPlots() {
        String trees = "stand,plot,species,dbh_cm,count\nA,1,131,30,1\nA,2,131,30,3\nB,1,131,30,8\n";
        CruiseResult result =
                files.calculate(trees, TENTH_HECTARE + ", 'stratumAreaHa': ['A:30', 'B:10'], 'stratumPlots': ['B:2']");

        assertThat(result.aboveGroundBiomass().value()).isCloseTo((0.75 * 20 + 0.25 * 40) * PINE, CLOSE);
        assertThat(result.strata().get(1).aboveGroundBiomass().value()).isCloseTo(40 * PINE, CLOSE);
        assertThat(Objects.requireNonNull(result.accuracy()).standardError())
                .isCloseTo(Math.sqrt(0.5625 * 100 * (1 - 2 / 300.0) + 0.0625 * 1600 * (1 - 2 / 100.0)) * PINE, CLOSE);
        assertThat(Objects.requireNonNull(
                                result.pool(CruiseResult.Pool.ABOVE_GROUND).total())
                        .tonnes())
                .isCloseTo(25 * PINE * 0.5 * 40, CLOSE);
        assertThatThrownBy(() -> files.calculate(trees, TENTH_HECTARE + ", 'stratumAreaHa': ['A:30']"))
                .hasMessageContaining("every stratum");
        assertThatThrownBy(() -> files.calculate(trees, TENTH_HECTARE + ", 'plotCount': 5"))
                .hasMessageContaining("stratumPlots");
    }

    @Test
    void aTropicalTreeWithoutAHeightTakesEquationSevenOnlyWhenAsked() {
        String trees = "D,WD,H,type\n30,0.6,25,tree\n30,0.6,,tree\n30,0.6,20,palm\n";
        String options = "'plotAreaHa': 1, 'plotCount': 1, 'exclude': ['type:Palm']";
        CruiseResult result = files.calculate(trees, options);

        assertThat(result.pool(CruiseResult.Pool.LIVE_TREES).carbon().value()).isCloseTo(0.723137 * 0.47 * 1.25, CLOSE);
        assertThat(result.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.NO_HEIGHT);
        assertThat(files.biomass(trees, options + ", 'environmentalStress': 0.1"))
                .isCloseTo(0.723137 + 0.570405, CLOSE);
    }

    @Test
    void aTreeWeighsTheSameInAnyCompanyOrderAndUnit() {
        Random random = new Random(7);
        List<String> metric = new ArrayList<>();
        List<String> imperial = new ArrayList<>();
        double alone = 0;
        String options = "'equation': 'chojnacky-2014', 'bafM2PerHa': 2, 'plotCount': 8";
        for (int i = 0; i < 40; i++) {
            String start = "p" + random.nextInt(8) + ","
                    + List.of("131", "red maple", "QUAL", "Carya ovata").get(random.nextInt(4)) + ",";
            double inches = 2 + 30 * random.nextDouble();
            metric.add(start + inches * 2.54 + "\n");
            imperial.add(start + inches + "\n");
            alone += files.biomass(HEADER + metric.get(i), options);
        }
        Collections.shuffle(imperial, random);
        CruiseResult together = files.calculate("plot,species,DBH (in)\n" + String.join("", imperial), options);

        assertThat(together.aboveGroundBiomass().value()).isCloseTo(alone, within(1e-9));
        assertThat(together.species().stream()
                        .mapToDouble(species -> species.aboveGroundBiomass().value())
                        .sum())
                .isCloseTo(alone, within(1e-9));
        assertThat(together.aboveGroundBiomass().uncertaintyPercent())
                .isCloseTo(
                        files.calculate(HEADER + String.join("", metric), options)
                                .aboveGroundBiomass()
                                .uncertaintyPercent(),
                        within(1e-9));
    }
}
