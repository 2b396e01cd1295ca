package org.heartwood.gwpbio.materials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.heartwood.contracts.gwpbio.BiogenicAnswer;
import org.heartwood.contracts.gwpbio.BiogenicQuery;
import org.heartwood.explain.Assumption;
import org.heartwood.gwpbio.Examples;
import org.heartwood.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiogenicFactorsTest {
    private static final String SAWMILL = """
            'extraction': {'kind': 'economic', 'carbonExtracted': {'value': 1, 'unit': 'tC'},
              'carbonInProduct': {'value': %s, 'unit': 'kgC'}, 'product': {'quantity': 2, 'price': 300},
              'coProducts': [{'name': 'chips', 'quantity': 1.5, 'price': 80}, {'quantity': 1, 'price': 30}]}""";

    private static BiogenicAnswer answer(String options, String items) {
        BiogenicQuery query = Examples.read(BiogenicQuery.class, "{%s 'items': [%s]}", options, items);
        // As it reaches the service: written by the gateway and read back.
        return BiogenicFactors.answer(Json.readLenient(Json.write(query), BiogenicQuery.class));
    }

    private static String material(String source, String extraction) {
        return "{'source': '%s', 'use': {'lifetimeYears': 1}%s}"
                .formatted(source, extraction.isEmpty() ? "" : ", " + extraction);
    }

    private static BiogenicAnswer.Item item(String material) {
        return answer("", material).items().get(0);
    }

    @Test
    void givesBothFactorsOfAManagedForest() {
        BiogenicAnswer.Item decking = item("""
                {'source': 'managed-forest', 'extractionFactor': 1.8, 'use': {'lifetimeYears': 16},
                 'origin': {'forestType': 'douglas-fir', 'rotationYears': 45, 'reference': 'foregone-sequestration',
                            'gwpBioUncertaintyPercent': 30},
                 'endOfLife': {'landfill-wood': 0.7, 'recycling': 0.3}}""");

        assertThat(decking.gwpBioForest()).isCloseTo(1.2732, within(0.0005));
        assertThat(decking.gwpBioProduct()).isCloseTo(-0.6956, within(0.0005));
        assertThat(decking.extractionFactor()).isEqualTo(1.8);
        assertThat(decking.gwpBioForestUncertaintyPercent()).isEqualTo(30);
        assertThat(decking.gtpBioForest()).isNull();
    }

    @Test
    void assumesMassBalanceForWoodFromAForest() {
        BiogenicAnswer.Item cleared = item(material("cleared-forest", ""));

        assertThat(cleared.gwpBioForest()).isNull();
        assertThat(cleared.extractionFactor()).isEqualTo(1);
        assertThat(cleared.assumptions()).extracting(Assumption::name).contains("extractionFactor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            recycled       | ""                                                | 0
            waste          | 'extractionFactor': 0                             | 0
            cleared-forest | 'extraction': {'kind': 'mass-balance'}            | 1
            cleared-forest | 'extraction': {'kind': 'recycled'}                | 0
            cleared-forest | 'extraction': {'kind': 'waste'}                   | 0
            cleared-forest | 'extraction': {'kind': 'specific', 'factor': 2.5} | 2.5
            """)
    void decidesTheExtractionFactor(String source, String extraction, double factor) {
        assertThat(item(material(source, extraction)).extractionFactor()).isEqualTo(factor);
    }

    @Test
    void allocatesByRevenue() {
        // Boards earn 600 of 750 and hold half of the carbon.
        assertThat(item(material("cleared-forest", SAWMILL.formatted(500))).extractionFactor())
                .isCloseTo(1.6, within(1e-12));
        assertThatThrownBy(() -> item(material("cleared-forest", SAWMILL.formatted(1001))))
                .hasMessageContaining("/extraction/carbonInProduct: must be at most carbonExtracted");
    }

    @Test
    void refusesEveryMaterialThatContradictsItself() {
        String items = String.join(
                ",",
                material("recycled", "'extractionFactor': 1"),
                material("waste", "'extraction': {'kind': 'mass-balance'}"),
                material(
                        "managed-forest",
                        "'origin': {'forestType': 'douglas-fir', 'rotationYears': 9, 'stemShare': 0.9}"));

        assertThatThrownBy(() -> answer("", items))
                .hasMessageContainingAll(
                        "/items/0/extractionFactor: a recycled", "/items/1/extraction: ", "/items/2/origin/stemShare");
    }

    @Test
    void carriesTheOptionsIntoAFootprint() {
        String paper = """
                {'source': 'managed-forest', 'use': {'category': 'short-life-paper'}, 'retirement': 'gradual',
                 'origin': {'rotationYears': 30.5, 'species': [{'areaShare': 0.6, 'forestType': 'loblolly-pine'},
                                                               {'areaShare': 0.4, 'forestType': 'douglas-fir'}]},
                 'endOfLife': {'landfill-paper': 1} %s}""";
        String climate = "'includeGtp': true, 'co2Response': 'joos-2013',";

        BiogenicAnswer.Item plain = answer(climate, paper.formatted("")).items().get(0);
        BiogenicAnswer.Item gassy = answer(climate, paper.formatted(", 'landfillMethane': {'captureRate': 0.2}"))
                .items()
                .get(0);

        assertThat(plain.gwpBioLandfillMethane()).isNull();
        assertThat(gassy.gwpBioLandfillMethane())
                .isGreaterThan(1)
                .isCloseTo(gassy.gwpBioProduct() - plain.gwpBioProduct(), within(1e-12));
        assertThat(gassy.gtpBioProduct()).isGreaterThan(plain.gtpBioProduct());
        assertThat(plain.gtpBioForest()).isLessThan(plain.gwpBioForest());
    }
}
