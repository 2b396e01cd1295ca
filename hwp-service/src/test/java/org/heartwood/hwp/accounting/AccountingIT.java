package org.heartwood.hwp.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heartwood.hwp.accounting.Given.EVERYTHING;
import static org.heartwood.hwp.accounting.Given.WORLD;
import static org.heartwood.hwp.accounting.Given.countries;
import static org.heartwood.hwp.accounting.Given.country;
import static org.heartwood.hwp.accounting.Given.json;

import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class AccountingIT {
    private static final String STUDIES = "/v1/hwp/accounting/studies";
    private static final String INDICES = "/v1/hwp/accounting/indices";

    private final Http http = Suite.with(Service.HWP).http(Service.HWP);

    @Test
    void circleReportsAVastReductionOnceItHasNothingLeftToClear() {
        Reply study = http.post(STUDIES, json(WORLD + """
                        , 'index': 'one-off', 'hwpApproach': 'instant-oxidation', 'baseline': 'zero',
                        'assignedAmount': 'article-3.7', 'period': {'from': 2058, 'to': 2062}""")).expect(200);

        assertThat(study.at("/countries/0/name").asText()).isEqualTo("Circle");
        assertThat(study.at("/countries/0/changePercent").asDouble()).isCloseTo(-99, within(2.0));
        assertThat(study.at("/countries/0/series")).hasSize(161);
        assertThat(study.at("/ranking/0").asText()).isEqualTo("Circle");
    }

    @Test
    void exportsEveryCombinationOrEveryYear() {
        Reply crossed = http.post(STUDIES + "?format=csv", json(WORLD + ", " + EVERYTHING));
        Reply yearly = http.post(STUDIES + "?format=csv&by=year", json(WORLD));

        assertThat(crossed.expect(200).text().lines())
                .hasSize(1 + 336 * 8)
                .contains(
                        "rental,production,bau-projection,gross-net,1990,2150,Star,0,meaningful,1,100000000,100000000");
        assertThat(yearly.expect(200).text().lines()).hasSize(1 + 8 * 161);
        assertThat(http.post(STUDIES + "?format=xlsx", json(WORLD)).expect(200).bytes())
                .startsWith('P', 'K');
    }

    @Test
    void aCountrysNameStaysTextInASpreadsheet() {
        String csv = http.post(STUDIES + "?format=csv", json(countries(country("=1+1", 10, 1, 1, 0, 5))))
                .expect(200)
                .text();

        assertThat(csv).contains("=1+1").doesNotContain(",=1+1").doesNotContain("\"=1+1");
    }

    @Test
    void creditsAProjectAsJsonAndCsv() {
        String project = json("'unit': 'tC/ha', 'firstYear': 2030, 'stocks': [0, 100, 200]");

        assertThat(http.post(INDICES, project)
                        .expect(200)
                        .at("/series/2/tonneYear")
                        .asDouble())
                .isEqualTo(3);
        assertThat(http.post(INDICES + "?format=csv", project)
                        .expect(200)
                        .text()
                        .lines())
                .contains("2032,200,200,150,3,3,200,6,150,100,0,2,0,100,3,0");
    }

    @Test
    void namesTheFieldAtFault() {
        assertThat(http.post(STUDIES, json(WORLD + ", 'period': {'from': 2100, 'to': 2200}"))
                        .expect(400)
                        .text())
                .contains("/period/to");
        assertThat(http.post(STUDIES, json(countries(country("A", 10, 11, 0, 0, 5))))
                        .expect(400)
                        .text())
                .contains("/countries/0/commercialForest");
    }

    @Test
    void listsItsTables() {
        assertThat(http.get("/v1/hwp/reference").expect(200).at("/tables").findValuesAsText("name"))
                .contains("accounting-countries", "accounting-forest", "accounting-products");
    }
}
