package org.heartwood.gwpbio.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.heartwood.gwpbio.Examples;
import org.heartwood.gwpbio.forest.ForestRequest;
import org.heartwood.gwpbio.forest.ForestResult;
import org.heartwood.gwpbio.product.ProductRequest;
import org.heartwood.gwpbio.product.ProductResult;
import org.heartwood.gwpbio.product.ProductStorage;
import org.junit.jupiter.api.Test;

class SweepResultTest {
    @Test
    void eachCellIsWhatItsOwnRequestsGive() {
        String stand = "'forestType':'douglas-fir','includeSoil':true,'includeGtp':true";
        String end = "'endOfLife':{'landfill-wood':1},'landfillMethane':{'captureRate':0.5}";
        SweepResult result =
                sweep("%s,%s,'extractionFactor':1.5,'rotationYears':[80,22.5,45],'storageYears':[0,30]", stand, end);

        assertThat(result.series())
                .extracting(SweepResult.Cell::rotationYears)
                .containsExactly(80.0, 80.0, 22.5, 22.5, 45.0, 45.0);
        assertThat(result.series()).allSatisfy(cell -> {
            ForestResult forest = ForestResult.of(
                    Examples.read(ForestRequest.class, "{%s,'rotationYears':%s}", stand, cell.rotationYears()));
            ProductStorage product = ProductResult.of(Examples.read(
                            ProductRequest.class,
                            "{%s,'includeGtp':true,'use':{'lifetimeYears':%s}}",
                            end,
                            cell.storageYears()))
                    .factors();
            assertThat(cell.gwpBio()).isEqualTo(1.5 * forest.gwpBio() + product.gwpBio());
            assertThat(cell.gtpBio())
                    .isEqualTo(
                            1.5 * Objects.requireNonNull(forest.gtpBio()) + Objects.requireNonNull(product.gtpBio()));
        });
    }

    @Test
    void theSimpleModelGivesGuestsTable() {
        List<SweepResult.Cell> cells = sweep("'model':'simple','rotationYears':[50,80],'storageYears':[50,20]")
                .series();

        assertThat(cells.get(0).gwpBio()).isCloseTo(-0.21, within(0.01));
        assertThat(cells.get(3).gwpBio()).isCloseTo(0.18, within(0.01));
    }

    @Test
    void aRefusalNamesTheLimitOrTheRotation() {
        List<Integer> many = Collections.nCopies(300, 10);

        assertThatThrownBy(() -> sweep("'model':'simple','rotationYears':%s,'storageYears':%s", many, many))
                .hasMessageContaining("at most 50000");
        assertThatThrownBy(() -> sweep("'rotationYears':[10],'storageYears':[0]"))
                .hasMessageContaining("forestType");
        assertThatThrownBy(
                        () -> sweep(
                                "'forestType':'douglas-fir','growth':{'b1':100,'b2':0.02,'b3':9},'rotationYears':[90,2],'storageYears':[0]"))
                .hasMessageContaining("/rotationYears/1");
    }

    private static SweepResult sweep(String fields, Object... arguments) {
        return SweepResult.of(Examples.read(SweepRequest.class, "{" + fields + "}", arguments));
    }
}
