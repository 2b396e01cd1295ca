package org.heartwood.hwp.tickets.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heartwood.hwp.tickets.Samples.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StanfordReportTest {
    static final String HARVESTER = """
            <HarvestedProduction xmlns="urn:skogforsk:stanford2010" volumeUnit="m3" weightUnit="kg"><Machine>
              <MachineKey>H1</MachineKey>
              <SpeciesGroupDefinition><SpeciesGroupName>Gran</SpeciesGroupName><SpeciesGroupKey>2</SpeciesGroupKey>
              </SpeciesGroupDefinition>
              <ProductDefinition><ProductKey>5</ProductKey>
                <ClassifiedProductDefinition><ProductName>Sag</ProductName></ClassifiedProductDefinition>
              </ProductDefinition>
              <ObjectDefinition><ObjectUserID>hill</ObjectUserID><ObjectKey>8</ObjectKey></ObjectDefinition>
              <Stem><StemKey>40</StemKey><ObjectKey>8</ObjectKey><SpeciesGroupKey>2</SpeciesGroupKey>
                <HarvestDate>2025-12-31T23:30:00-02:00</HarvestDate><SingleTreeProcessedStem>
                <Log><LogKey>1</LogKey><ProductKey>5</ProductKey>
                  <LogVolume logVolumeCategory="m3 (price)">0.2</LogVolume>
                  <LogVolume logVolumeCategory="m3sob">0.33</LogVolume>
                  <LogVolume logVolumeCategory="m3sub" logMeasurementCategory="Operator">0.31</LogVolume>
                  <LogVolume logVolumeCategory="m3sub" logMeasurementCategory="Machine">0.3</LogVolume></Log>
                <Log><LogKey>2</LogKey><ProductKey>5</ProductKey>
                  <LogVolume logVolumeCategory="m3sobEstimated">0.1</LogVolume></Log>
                <Log><LogKey>3</LogKey><ProductKey>6</ProductKey></Log>
              </SingleTreeProcessedStem></Stem>
              <Stem><StemKey>41</StemKey></Stem>
            </Machine></HarvestedProduction>""";

    static final String FORWARDER = """
            <ForwardedProduction xmlns="urn:skogforsk:stanford2010" volumeUnit="m3" weightUnit="kg"><Machine>
              <MachineKey>F1</MachineKey>
              <ObjectDefinition><ObjectUserID>hill</ObjectUserID><ObjectKey>8</ObjectKey></ObjectDefinition>
              <LocationDefinition><LocationKey>1</LocationKey><ObjectKey>8</ObjectKey></LocationDefinition>
              <DeliveryDefinition><DeliveryName>Massa</DeliveryName><DeliveryKey>3</DeliveryKey></DeliveryDefinition>
              <Load><LoadKey>9</LoadKey><UnloadingTime>2026-01-05T10:00:00+01:00</UnloadingTime>
                <PartialLoad><PartialLoadKey>1</PartialLoadKey><DeliveryKey>3</DeliveryKey><LocationKey>1</LocationKey>
                  <LoadVolume loadVolumeCategory="Volume, m3sob">10</LoadVolume><LoadGreenMass>8100</LoadGreenMass>
                </PartialLoad>
                <PartialLoad><PartialLoadKey>2</PartialLoadKey><DeliveryKey>3</DeliveryKey><LocationKey>1</LocationKey>
                  <LoadVolume loadVolumeCategory="Volume, m3sob">4</LoadVolume>
                </PartialLoad></Load>
            </Machine></ForwardedProduction>""";

    @TempDir
    Path folder;

    @Test
    void makesATicketOfEachLogFromOneOfItsVolumes() throws IOException {
        String log = "{'mill': 'H1', 'stand': 'hill', 'date': '2025-12-31', 'product': 'Gran Sag',"
                + " 'measuredBy': 'harvester', ";

        Rows rows = read(HARVESTER);

        assertThat(rows.tickets())
                .containsExactly(
                        parse(log
                                + "'ticket': '40-1', 'quantity': {'value': 0.3, 'unit': 'm3'}, 'includesBark': false}"),
                        parse(log
                                + "'ticket': '40-2', 'quantity': {'value': 0.1, 'unit': 'm3'}, 'includesBark': true}"));
        assertThat(rows.faults())
                .containsExactly(
                        "row 18: the report gives no name for ProductKey \"6\"", "row 20: the Stem has no Log");
    }

    @Test
    void makesATicketOfEachPartialLoadByWeightWhereThereIsOne() throws IOException {
        String load = "{'mill': 'F1', 'stand': 'hill', 'date': '2026-01-05', 'product': 'Massa',"
                + " 'measuredBy': 'forwarder', 'includesBark': true, ";

        assertThat(read(FORWARDER).tickets())
                .containsExactly(
                        parse(load + "'ticket': '9-1', 'quantity': {'value': 8100, 'unit': 'kg'}}"),
                        parse(load + "'ticket': '9-2', 'quantity': {'value': 4, 'unit': 'm3'}}"));
    }

    @Test
    void readsNoExternalEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "H2");
        String doctype = "<!DOCTYPE HarvestedProduction [<!ENTITY key SYSTEM \"" + other.toUri() + "\">]>";

        assertRefused(doctype + HARVESTER.replace("H1", "&key;"), "DOCTYPE");
    }

    @Test
    void refusesWhatIsNotOneWholeReport() {
        assertRefused(HARVESTER.substring(0, 900), "not well-formed");
        assertRefused(HARVESTER + HARVESTER, "not well-formed");
        assertRefused("<OperationalMonitoring/>", "not a StanForD 2010 harvester");
        assertRefused(FORWARDER.replace("\"kg\"", "\"lb\""), "weightUnit must be kg");
    }

    @Test
    void refusesXmlThatWouldFillTheMemory() {
        String names = IntStream.range(0, 6000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());

        assertRefused(FORWARDER.replace("<Load>", "<a>".repeat(100)), "64 levels");
        assertRefused(FORWARDER.replace("<Load>", "<!--" + "x".repeat(2 << 20) + "--><Load>"), "1 MiB");
        assertRefused(FORWARDER.replace("<Load>", names + "<Load>"), "5,000 different names");
    }

    private void assertRefused(String xml, String cause) {
        assertThatThrownBy(() -> read(xml)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private Rows read(String xml) throws IOException {
        return Rows.of(new StanfordReport(Files.writeString(folder.resolve("report.xml"), xml), FileOptions.NONE));
    }
}
