package org.heartwood.factors.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.factors.Given;
import org.heartwood.factors.activity.Activity;
import org.heartwood.factors.lookup.NamedStratum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private final Path file;

    FilesTest(@TempDir Path folder) {
        file = folder.resolve("table.csv");
    }

    @Test
    void aRowMeansWhatTheSameJsonMeans() throws IOException {
        List<NamedStratum> read = strata("""
                Stratum;AGB (t d.m./ha);AGB SE;RS;Deadwood (Mg C ha-1);Deadwood low;Deadwood high;Soil (tC/ha);Soil uncertainty (%);Confidence (%);Notes
                wet;274,959;71,7;0,33;11,5;9;14;102;20;90;plots of 2019
                """);

        assertThat(read).containsExactly(Given.read("""
                {'id': 'wet', 'aboveGround': {'value': 274.959, 'unit': 'tDM/ha', 'standardError': 71.7},
                 'rootShootRatio': 0.33,
                 'deadwood': {'value': 11.5, 'interval': {'low': 9, 'high': 14}, 'confidencePercent': 90},
                 'soil': {'value': 102, 'uncertaintyPercent': 20, 'confidencePercent': 90}}""", NamedStratum.class));
    }

    @Test
    void aRowMayAskForDefaults() throws IOException {
        assertThat(strata("stratum,ecological zone,continent\ncongo,Tropical rainforest,Africa\n"))
                .containsExactly(Given.read(
                        "{'id': 'congo', 'ecologicalZone': 'tropical-rainforest', 'continent': 'africa'}",
                        NamedStratum.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stratum,agb>a,100                          | row 2, column agb: has no unit
            stratum,agb (t/ha)>a,100                   | carbon or dry matter
            stratum,agb (tC/ha),unit>a,100,tDM/ha      | another in the unit column
            stratum,agb (tC/ha),deadwod>a,100,3        | column deadwod: is not a known column
            stratum,agb (tC/ha),agb se (%)>a,100,3     | must be in the same unit
            stratum,agb (tC/ha),agb low>a,100,90       | needs both its ends
            stratum,agb (tC/ha),litter se>a,100,1      | is empty, but its uncertainty is given
            stratum,agb (tC/ha)>a,100>a,90             | row 3, column stratum: "a" is in row 2 too
            stratum,agb (tC/ha)>a,100>b,-5             | row 3, column aboveGround: must be 0 or more
            stratum,agb (tC/ha)>stand:a,100            | must not begin with
            stratum,agb (tC/ha)                        | no strata
            """)
    void nothingIsGuessedOrDropped(String lines, String message) {
        assertThatThrownBy(() -> strata(lines.replace('>', '\n'))).hasMessageContaining(message);
    }

    @Test
    void activityDataNeedAUnit() throws IOException {
        Files.writeString(file, "year,last year,stratum,driver,area (acres),area se\n2015,2019,wet,crop,500,40\n");
        assertThat(ActivityFile.read(file, FileOptions.DETECT, null).rows())
                .containsExactly(Given.read("""
                {'year': 2015, 'lastYear': 2019, 'stratum': 'wet', 'driver': 'crop',
                 'area': {'value': 500, 'unit': 'acre', 'standardError': 40}}""", Activity.class));

        Files.writeString(file, "year,stratum,driver,area\n2015,wet,crop,500\n");
        assertThatThrownBy(() -> ActivityFile.read(file, FileOptions.DETECT, null))
                .hasMessageContaining("has no unit");
    }

    private List<NamedStratum> strata(String text) throws IOException {
        Files.writeString(file, text);
        return StrataFile.read(file, FileOptions.DETECT, null, new Explanation());
    }
}
