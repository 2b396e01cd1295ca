package org.heartwood.inventory.cruise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.inventory.cruise.CruiseFiles.JENKINS;
import static org.heartwood.inventory.cruise.CruiseFiles.PINE;
import static org.heartwood.inventory.cruise.CruiseFiles.TENTH_HECTARE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.input.Fault;
import org.heartwood.inventory.treelist.FoundColumn;
import org.heartwood.inventory.treelist.Role;
import org.heartwood.tables.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CruiseLayoutTest {
    private final CruiseFiles files;

    CruiseLayoutTest(@TempDir Path folder) {
        files = new CruiseFiles(folder);
    }

    @Test
    void anFiaTableWorksAsItIs() {
        CruiseResult result = files.calculate("""
                PLT_CN,PLOT,STATUSCD,SPCD,DIA,TPA_UNADJ
                900001,7,1,131,11.811024,6
                900001,7,2,131,20,6
                900001,7,1,131,,
                900002,7,0,131,,
                """, "");

        assertThat(result.aboveGroundBiomass().value()).isCloseTo(PINE * 6 * 2.47105 / 2, withinPercentage(0.01));
        assertThat(result.complete()).isTrue();
        assertThat(result.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.NO_LONGER_TALLIED);
        assertThat(result.layout().columns())
                .contains(new FoundColumn(
                        Role.DIAMETER, "DIA", "diameterColumn", "in", FoundColumn.UnitSource.LAYOUT, "diameterUnit"));
    }

    @Test
    void aDeadTreeUnderAnUnknownHeadingIsNotCountedInSilence() {
        String file = "Plot,Species,DBH (cm),Vigour\n1,131,30,live\n1,131,30,Dead\n";
        String options = CruiseFiles.TENTH_HECTARE;

        assertThatThrownBy(() -> files.calculate(file, options))
                .hasMessageContainingAll("row 3", "Vigour", "statusColumn");
        assertThat(files.biomass(file, options + ", 'statusColumn': 'Vigour'"))
                .isCloseTo(PINE * 10, withinPercentage(0.01));
        assertThat(files.biomass(file, options + ", 'exclude': ['Vigour:dead']"))
                .isCloseTo(PINE * 10, withinPercentage(0.01));
        assertThat(files.biomass(file, options + ", 'ignoreColumn': ['vigour']"))
                .isCloseTo(PINE * 20, withinPercentage(0.01));
    }

    @Test
    void theBiomassPackagesOwnDensityColumnIsKnown() {
        assertThat(files.biomass("plotID,D,H,meanWD\n1,30,25,0.6\n", "'plotAreaHa': 1"))
                .isCloseTo(0.723137, withinPercentage(0.01));
    }

    @Test
    void saysAllThatIsMissingAndRefusesUntilItIsGiven() {
        String file = "Cruise of 12 May\n\nUnit,Kind,DBH\n4,Pinus taeda,30\n";
        CruiseLayout layout = files.layout(file, JENKINS);

        assertThat(layout.headers()).containsExactly("Unit", "Kind", "DBH");
        assertThat(layout.preview()).containsExactly(List.of("4", "Pinus taeda", "30"));
        assertThat(layout.missing())
                .extracting(Fault::parameter)
                .containsExactly("diameterUnit", "plotColumn", "plotAreaHa", "speciesColumn");
        assertThatThrownBy(() -> files.calculate(file, JENKINS)).hasMessageContaining("diameterUnit");
        assertThat(files.biomass(
                        file, TENTH_HECTARE + ", 'diameterUnit': 'cm', 'plotColumn': 'unit', 'speciesColumn': 'Kind'"))
                .isCloseTo(10 * PINE, withinPercentage(0.01));
    }

    @Test
    void refusesAQueryThatContradictsTheFile() {
        String file = "species,DBH (cm),TPA\n131,30,6\n";

        assertThat(files.layout(file, TENTH_HECTARE + ", 'diameterUnit': 'in'").missing())
                .extracting(Fault::parameter)
                .containsExactly("diameterUnit", "ignoreColumn");
        assertThat(files.layout(file, TENTH_HECTARE + ", 'ignoreColumn': ['tpa'], 'plotCount': 1")
                        .missing())
                .isEmpty();
    }

    @Test
    void anExpansionFactorNeedsItsArea() {
        assertThat(files.layout("species,dbh_cm,expansion factor\n131,30,6\n", JENKINS)
                        .missing())
                .extracting(Fault::parameter)
                .containsExactly("expansionUnit");
        assertThat(files.layout("species,dbh_cm,expansion (per acre)\n131,30,6\n", JENKINS)
                        .missing())
                .isEmpty();
    }

    @Test
    void aDensityInAnotherUnitIsRefusedUntilStated() {
        String file = "dbh_cm,height_m,wood density\n30,25,600\n";
        String options = "'equation': 'chave-2014', 'plotAreaHa': 1";

        assertThatThrownBy(() -> files.calculate(file, options)).hasMessageContaining("g/cm3");
        assertThat(files.biomass(file, options + ", 'woodDensityUnit': 'kg/m3'"))
                .isCloseTo(0.723137, withinPercentage(0.01));
    }

    @Test
    void filesAsPeopleSaveThemGiveTheCleanResult() throws IOException {
        CruiseResult clean = files.calculate("plot,species,dbh_cm\nRü1,131,30.5\nRü2,802,21\n", TENTH_HECTARE);
        String untidy =
                "Inventur 2020\r\n\r\n PLOT ;Species;DBH (cm)\r\nRü1; Loblolly Pine ;30,5\r\n;;\r\nRü2;QUAL;21\r\n";
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        Sheet.of(List.of(List.<Object>of("Rü1", 131, 30.5), List.<Object>of("Rü2", 802, 21)))
                .column("Plot", row -> row.get(0))
                .column("Species", row -> row.get(1))
                .column("DBH [cm]", row -> row.get(2))
                .writeXlsx(workbook);

        assertThat(List.of(
                        untidy.getBytes(StandardCharsets.UTF_16),
                        untidy.getBytes(Charset.forName("windows-1252")),
                        workbook.toByteArray()))
                .allSatisfy(bytes -> assertThat(
                                files.calculate(bytes, TENTH_HECTARE).plots())
                        .isEqualTo(clean.plots()));
    }
}
