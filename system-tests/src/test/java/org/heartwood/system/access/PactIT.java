package org.heartwood.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The mandatory cases of PACT's version 3 conformance service, by its numbers. Cases 9, 10, 11 and 17 need TLS, and are
 * in {@link SecuredGatewayIT}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PactIT {
    private static final String EVENT_TYPE = "application/cloudevents+json; charset=UTF-8";

    private final SignedIn signedIn = new SignedIn();
    private final MockPartner runner = new MockPartner();
    private final Http owner = signedIn.as("pact-owner", "admin");
    private final SignedIn.Client client = signedIn.addClient("pact-owner", "pact");
    private final Http partner = signedIn.bearing(signedIn.token(client));
    private String beam;

    @BeforeAll
    void publish() {
        owner.put("/v1/pact/partners/runner", runner.registration(false)).expect(200);
        beam = publish(owner, footprint(owner), "beam", """
                "geographyCountry": "US", "productClassifications": ["urn:pact:productclassification:un-cpc:31100"],
                "validityPeriodStart": "2026-01-01T00:00:00Z", "validityPeriodEnd": "2027-01-01T00:00:00Z",""");
        String board =
                publish(owner, footprint(owner), "board", "\"geographyRegionOrSubregion\": \"Northern Europe\",");
        owner.post("/v1/pact/publications/" + board + "/deprecation", "").expect(200);
    }

    @Test
    void cases1And2TheTokenNeedsTheRightSecret() {
        assertThat(signedIn.token(client)).isNotEmpty();
        signedIn.askForToken(new SignedIn.Client(client.id(), "wrong"), "grant_type=client_credentials")
                .expect(401);
    }

    @Test
    void cases3And4GetAndListGiveEveryRequiredField() {
        JsonNode one = partner.get("/3/footprints/" + beam).expect(200).at("/data");

        assertThat(one.path("id").asText()).isEqualTo(beam);
        assertThat(one.fieldNames())
                .toIterable()
                .contains(
                        "specVersion",
                        "created",
                        "status",
                        "companyName",
                        "companyIds",
                        "productDescription",
                        "productIds",
                        "productNameCompany");
        for (String field : List.of(
                "declaredUnitAmount",
                "productMassPerDeclaredUnit",
                "pcfExcludingBiogenicUptake",
                "pcfIncludingBiogenicUptake",
                "fossilGhgEmissions",
                "fossilCarbonContent",
                "exemptedEmissionsPercent")) {
            assertThat(one.path("pcf").path(field).textValue()).matches("-?\\d+(\\.\\d+)?");
        }
        assertThat(one.path("pcf").fieldNames())
                .toIterable()
                .contains(
                        "declaredUnitOfMeasurement",
                        "referencePeriodStart",
                        "referencePeriodEnd",
                        "ipccCharacterizationFactors",
                        "crossSectoralStandards");
        assertThat(partner.get("/3/footprints").expect(200).at("/data"))
                .hasSize(2)
                .contains(one);
    }

    @Test
    void case5TheLinkLeadsToTheNextPageAndKeepsTheFilter() {
        Reply first = partner.get("/3/footprints?limit=1&companyId=urn:pact:example.com:company:1");
        Matcher link = Pattern.compile("<(.+)>; rel=\"next\"").matcher(first.header("Link"));

        assertThat(link.matches()).isTrue();
        assertThat(link.group(1)).startsWith(partner.base() + "/3/footprints?").contains("companyId=");
        Reply last = partner.get(link.group(1)).expect(200);
        assertThat(names(last)).containsExactly("board");
        assertThat(last.header("Link")).isEmpty();
    }

    @Test
    void cases6And7And16ABadTokenGetsNothing() {
        Http stranger = signedIn.bearing("not-a-token");
        for (Reply refused : List.of(
                stranger.get("/3/footprints"),
                stranger.get("/3/footprints/" + beam),
                stranger.post("/3/events", EVENT_TYPE, event("x", "Published", "{\"pfIds\": []}")))) {
            assertThat(refused.expect(401).at("/code").asText()).isEqualTo("BadRequest");
        }
    }

    @Test
    void case8AnUnknownFootprintIsNotFound() {
        assertThat(partner.get("/3/footprints/" + new UUID(0, 0))
                        .expect(404)
                        .at("/code")
                        .asText())
                .isEqualTo("NotFound");
    }

    @Test
    void cases12And13ARequestIsFulfilledOnceThoughThePartnerFailsAtFirst() {
        String request = event(
                "wants-beam",
                "RequestCreated",
                "{\"productId\": [\"urn:pact:example.com:product-id:beam\"], \"comment\": \"please\"}");
        runner.signInsToFail.set(1);
        partner.post("/3/events", EVENT_TYPE, request).expect(200);
        partner.post("/3/events", EVENT_TYPE, request).expect(200);

        JsonNode answer = runner.await("wants-beam");
        assertThat(answer.path("type").asText()).isEqualTo("org.wbcsd.pact.ProductFootprint.RequestFulfilledEvent.3");
        assertThat(answer.at("/data/requestEventId").asText()).isEqualTo("wants-beam");
        assertThat(answer.at("/data/pfs"))
                .containsExactly(partner.get("/3/footprints/" + beam).at("/data"));
        assertThat(owner.get("/v1/pact/callbacks").at("/items").findValuesAsText("type"))
                .containsOnlyOnce(answer.path("type").asText());
    }

    @Test
    void case14ARequestForNothingIsRejected() {
        partner.post(
                        "/3/events",
                        EVENT_TYPE,
                        event("wants-null", "RequestCreated", "{\"productId\": [\"urn:pact:null\"]}"))
                .expect(200);

        JsonNode answer = runner.await("wants-null");
        assertThat(answer.path("type").asText()).endsWith("RequestRejectedEvent.3");
        assertThat(answer.at("/data/error/code").asText()).isEqualTo("NotFound");
        assertThat(answer.at("/data/error/message").asText()).isNotEmpty();
    }

    @Test
    void cases15And40APublishedEventNeedsUuids() {
        UUID theirs = UUID.randomUUID();
        partner.post("/3/events", EVENT_TYPE, event("good", "Published", "{\"pfIds\": [\"" + theirs + "\"]}"))
                .expect(200);
        Reply refused =
                partner.post("/3/events", EVENT_TYPE, event("bad", "Published", "{\"pfIds\": [\"urn:gtin:4712\"]}"));

        assertThat(refused.expect(400).at("/code").asText()).isEqualTo("BadRequest");
        assertThat(partner.post("/3/events", EVENT_TYPE, "{")
                        .expect(400)
                        .at("/code")
                        .asText())
                .isEqualTo("BadRequest");
        assertThat(owner.get("/v1/pact/received-events").text())
                .contains(theirs.toString())
                .doesNotContain("urn:gtin");
    }

    /** The board states no validity, so it runs for three years from 2026-01-01. */
    @ParameterizedTest(name = "case {0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            20 | productId=URN:pact:example.com:product-id:BEAM | beam
            21 | companyId=urn:pact:example.com:company:1 | beam board
            22 | geography=us | beam
            22 | geography=Northern%20Europe | board
            23 | classification=urn:pact:productclassification:un-cpc:31100 | beam
            24 | validOn=2026-01-01T00:00:00Z | beam board
            24 | validOn=2027-01-01T00:00:00.000Z | beam board
            24 | validOn=2029-01-01T00:00:00Z | board
            25 | validAfter=2025-12-31T00:00:00Z | beam board
            26 | validBefore=2027-01-02T00:00:00Z | beam
            27 | status=deprecated | board
            28 | status=Active&productId=urn:pact:example.com:product-id:beam | beam
            29 | companyId=x7f&companyId=urn:pact:example.com:company:1&companyId=k2q | beam board
            30 | productId=urn:bogus:1 | ''
            31 | companyId=urn:bogus:1 | ''
            32 | geography=XX | ''
            33 | classification=urn:bogus:1 | ''
            34 | validOn=1900-01-01T00:00:00Z | ''
            35 | validAfter=2026-01-01T00:00:00Z | ''
            36 | validBefore=2027-01-01T00:00:00Z | ''
            37 | status=Bogus | ''
            38 | status=Deprecated&productId=urn:pact:example.com:product-id:beam | ''
            39 | companyId=x7f&companyId=k2q | ''
            """)
    void filters(int number, String query, String expected) {
        assertThat(String.join(" ", names(partner.get("/3/footprints?" + query).expect(200))))
                .isEqualTo(expected);
    }

    @Test
    void onlyAPartnerThatAnAdminRegisteredIsCalledBack() {
        MockPartner stranger = new MockPartner();
        String request = event("unasked", "RequestCreated", "{}").replace(runner.url(), stranger.url());

        assertThat(partner.post("/3/events", EVENT_TYPE, request)
                        .expect(403)
                        .at("/code")
                        .asText())
                .isEqualTo("AccessDenied");
        signedIn.as("pact-owner", "write")
                .put("/v1/pact/partners/stranger", stranger.registration(true))
                .expect(403);
        assertThat(owner.get("/v1/pact/partners").text())
                .contains(runner.url())
                .doesNotContain(stranger.url(), "confidence");
        partner.get("/v1/footprints").expect(403);
    }

    @Test
    void publishingARecalculationDeprecatesItsForerunnerAndTellsPartners() {
        Http other = signedIn.as("pact-other", "admin");
        MockPartner listener = new MockPartner();
        String old = footprint(other);
        String first = publish(other, old, "beam", "");
        assertThat(publish(other, old, "beam", "")).isEqualTo(first);
        other.put("/v1/pact/partners/listener", listener.registration(true)).expect(200);

        String fresh = other.post("/v1/footprints/" + old + "/recalculation", "")
                .at("/id")
                .asText();
        String second = publish(other, fresh, "beam", "");

        assertThat(other.get("/3/footprints/" + second)
                        .at("/data/precedingPfIds/0")
                        .asText())
                .isEqualTo(first);
        assertThat(other.get("/3/footprints/" + first).at("/data/status").asText())
                .isEqualTo("Deprecated");
        assertThat(listener.await(second).at("/data/pfIds"))
                .extracting(JsonNode::asText)
                .containsExactly(second, first);
        other.post("/v1/pact/publications", publication(old, "beam", "")).expect(409);
        owner.post("/v1/pact/publications", publication(fresh, "beam", "")).expect(422);
        partner.get("/3/footprints/" + second).expect(404);
    }

    private static String footprint(Http tenant) {
        return tenant.post("/v1/footprints", Bodies.GLULAM)
                .expect(201)
                .at("/id")
                .asText();
    }

    private static String publish(Http tenant, String footprint, String name, String more) {
        return tenant.post("/v1/pact/publications", publication(footprint, name, more))
                .expect(201)
                .at("/id")
                .asText();
    }

    static String publication(String footprint, String name, String more) {
        return """
                {"footprint": "%s", "companyName": "Example Timber", "companyIds": ["urn:pact:example.com:company:1"],
                 "productDescription": "%s", "productIds": ["urn:pact:example.com:product-id:%2$s"], %s
                 "referencePeriodStart": "2025-01-01T00:00:00Z", "referencePeriodEnd": "2026-01-01T00:00:00Z",
                 "productMassPerDeclaredUnit": {"value": 470, "unit": "kg"}, "fossilCarbonContent": {"value": 3, "unit": "kgC"},
                 "ipccCharacterizationFactors": ["AR6"], "crossSectoralStandards": ["GHGP-Product"],
                 "exemptedEmissionsPercent": 0, "packagingEmissionsIncluded": false}""".formatted(footprint, name, more);
    }

    private String event(String id, String type, String data) {
        return """
                {"specversion": "1.0", "id": "%s", "source": "%s", "time": "2026-03-05T17:31:00Z",
                 "type": "org.wbcsd.pact.ProductFootprint.%sEvent.3", "data": %s}""".formatted(id, runner.url(), type, data);
    }

    private static List<String> names(Reply list) {
        List<String> names = new ArrayList<>();
        list.at("/data")
                .forEach(each -> names.add(each.path("productDescription").asText()));
        return names;
    }
}
