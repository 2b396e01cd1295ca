package org.heartwood.hwp.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.heartwood.launcher.Service;
import org.heartwood.tables.TableFormat;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class StoredCarbonIT {
    private final Http http = Suite.with(Service.HWP).http(Service.HWP);

    @Test
    void aStandsTicketsGiveTheDispositionOfTheSameHarvest() {
        String path = "/v1/hwp/harvests/disposed/disposition?region=";
        http.get(path + "southeast").expect(404);
        http.post("/v1/hwp/scale-tickets", """
                        [{"mill": "disposed", "ticket": "1", "stand": "disposed", "date": "2024-03-02",
                          "product": "pine-pulpwood", "quantity": {"value": 10, "unit": "cord"}},
                         {"mill": "disposed", "ticket": "2", "stand": "disposed", "date": "2026-03-02",
                          "product": "hardwood-sawtimber", "quantity": {"value": 25, "unit": "short-ton"}}]""").expect(202);
        Reply asked = http.post("/v1/hwp/disposition", """
                        {"region": "southeast", "harvest": [
                          {"year": 2024, "product": "pine-pulpwood", "quantity": {"value": 10, "unit": "cord"}},
                          {"year": 2026, "product": "hardwood-sawtimber", "quantity": {"value": 25, "unit": "short-ton"}}]}""").expect(200);

        Suite.eventually(() -> assertThat(http.get(path + "southeast")
                        .expect(200)
                        .at("/series/50/landfill")
                        .asDouble())
                .isCloseTo(asked.at("/series/50/landfill").asDouble(), within(1e-6)));
        assertThat(http.get(path + "north-central").expect(400).text()).contains("\"parameter\":\"substituteRegion\"");
        assertThat(http.get(path + "north-central&substituteRegion=northeast&format=csv")
                        .expect(200)
                        .text()
                        .lines())
                .hasSize(102);
    }

    @Test
    void aDownloadedWorkbookCanBeSentBack() {
        String request = "{\"halfLifeYears\": 35, \"unit\": \"kgC\", \"inflows\": [{\"year\": 2000, \"value\": 100}]}";
        byte[] workbook =
                http.post("/v1/hwp/decay?format=xlsx", request).expect(200).bytes();
        Reply reply = http.post("/v1/hwp/decay?halfLifeYears=35", TableFormat.XLSX_TYPE, workbook)
                .expect(200);

        assertThat(reply.at("/series/0/change").asDouble()).isCloseTo(99.0163, within(1e-4));
        assertThat(reply.at("/unit").asText()).isEqualTo("kgC");
    }

    @Test
    void aCountryFromAFaostatFile() {
        String file = Inputs.resource("austria-finland.csv");
        String path = "/v1/hwp/national?country=AUT&approach=production&products=sawnwood&products=panels";

        assertThat(http.post(path, "text/csv", file)
                        .expect(200)
                        .at("/series/33/change")
                        .asDouble())
                .isCloseTo(-6046.88, within(0.01));
        assertThat(http.post("/v1/hwp/national?country=AUT", "text/csv", file)
                        .expect(400)
                        .text())
                .contains("approach", "simple-decay");
    }

    @Test
    void thePoolModelSamplesAlikeFromJsonAndFromATable() {
        Reply json = http.post("/v1/hwp/pools", """
                        {"endUses": [{"name": "houses", "material": "wood", "halfLifeYears": 70,
                                      "inflows": [{"year": 2000, "value": 100}]}],
                         "wood": {"fates": [{"landfill": 1}]}, "endYear": 2100,
                         "uncertainty": {"halfLifePercent": 30}, "monteCarlo": {"samples": 500, "seed": 3}}""").expect(200);
        Reply table = http.post(
                        "/v1/hwp/pools?endYear=2100&halfLifePercent=30&samples=500&seed=3",
                        "text/csv",
                        "year,end use,material,half_life_years,tC,landfill\n2000,houses,wood,70,100,1\n")
                .expect(200);

        assertThat(table.at("/monteCarlo")).isEqualTo(json.at("/monteCarlo"));
        assertThat(json.at("/stored").asDouble())
                .isStrictlyBetween(
                        json.at("/monteCarlo/stored/lower").asDouble(),
                        json.at("/monteCarlo/stored/upper").asDouble());
    }

    @Test
    void listsItsTablesWithTheirSources() {
        assertThat(http.get("/v1/hwp/reference").expect(200).at("/tables"))
                .allSatisfy(table -> assertThat(table.at("/source").asText()).isNotBlank())
                .extracting(table -> table.at("/name").asText())
                .contains("alabama-residuals", "us-roundwood-disposition", "tier-1-items", "us-discard-defaults");
    }
}
