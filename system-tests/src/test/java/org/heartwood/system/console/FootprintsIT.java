package org.heartwood.system.console;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FootprintsIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String WATERFALL = "From the four parts to the total";

    @RegisterExtension
    final Console console = new Console();

    /** 210 kg C is 770 kg CO2, times a forest factor of 0.710 and a product factor of -0.411. */
    @Test
    void theBeamGoesFromItsFormToAWaterfallVariantsAndAReport() {
        console.open(Tenant.empty(), "footprints/new");
        console.button("Calculate footprint").click();
        console.expectTitle("Glulam beam");
        assertThat(console.bars(WATERFALL))
                .hasText(new String[] {"+547 kg CO₂e", "−317 kg CO₂e", "0 kg CO₂e", "+95 kg CO₂e", "325 kg CO₂e"});
        assertThat(console.stat("95% interval")).hasText("307 to 344 kg CO₂e");

        console.button("+547").click();
        assertThat(console.dialog().locator(".marked")).containsText("Quantis 2020: eq. 1");
        assertThat(console.row("Assumptions", "carbonFraction")).containsText("0.5");
        assertThat(console.dialog()).containsText("Biogenic Carbon Footprint Calculator");
        console.button("Close").click();

        assertThat(console.row("Variants", "recycled")).containsText("−547");
        console.page().getByText("Add a variant").click();
        console.field("Lifetime, in years").fill("0");
        console.button("Compare").click();
        assertThat(console.row("Variants", "In use for 0 years")).containsText("+317");

        console.button("US").click();
        assertThat(console.stat("Footprint")).hasText("717 lb CO₂e");

        console.follow("Report", "Glulam beam");
        assertThat(console.card("Record")).containsText("footprint-1");
        console.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(console.page().locator(".sidebar")).isHidden();
        assertThat(console.card("Workings: Spruce lamellas")).isVisible();
    }

    @Test
    void everyOtherExampleCalculates() {
        console.open(Tenant.empty(), "footprints/new");
        for (String example : List.of("Pallet", "Carton", "Pellets")) {
            console.button(example).click();
            console.button("Calculate footprint").click();
            assertThat(console.bars(WATERFALL)).hasCount(5);
            assertThat(console.page().locator("h1")).containsText(Pattern.compile(example, Pattern.CASE_INSENSITIVE));
            console.button("Edit a copy").click();
            console.expectTitle("New footprint");
            assertThat(console.main()).not().containsText("also holds");
        }
    }

    @Test
    void errorsStandBesideTheirFieldsAndNothingIsStored() {
        console.expectStatus(400);
        console.expectStatus(422);
        Tenant tenant = Tenant.empty();
        console.open(tenant, "footprints/new");
        Locator mass = console.field("Dry mass");
        Locator calculate = console.button("Calculate footprint");

        mass.fill("1,250");
        calculate.click();
        assertThat(mass).hasAccessibleDescription(Pattern.compile("with no commas"));
        assertThat(mass).isFocused();

        mass.fill("-4");
        calculate.click();
        assertThat(mass).hasAccessibleDescription(Pattern.compile("This must"));

        mass.fill("420");
        console.field("Recycling, in %").fill("30");
        calculate.click();
        assertThat(console.role(AriaRole.GROUP, "End of life").locator(".error:visible"))
                .containsText("1.3");

        console.field("Incineration, in %").fill("70");
        console.field("Stand (optional)").fill("nowhere");
        calculate.click();
        assertThat(console.field("Stand (optional)")).hasAccessibleDescription(Pattern.compile("nowhere"));
        assertThat(tenant.api().get("/v1/footprints").at("/items")).isEmpty();
    }

    @Test
    void aShellReadsTheCurlCommandAsTheSameRequest() throws IOException {
        Tenant tenant = Tenant.empty();
        console.open(tenant, "footprints/new");
        console.field("Product name").fill("O'Brien's \"$HOME\" `beam` \\");
        console.button("Show as curl").click();
        String command = console.dialog().locator("pre").textContent();
        console.button("Close").click();
        String sent = console.page()
                .waitForRequest(
                        "**/v1/footprints",
                        () -> console.button("Calculate footprint").click())
                .postData();

        Process shell = new ProcessBuilder("sh", "-c", "curl() { printf %s \"$7\"; }; " + command).start();
        assertThat(JSON.readTree(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)))
                .isEqualTo(JSON.readTree(sent));
        assertThat(command).contains("Bearer $TOKEN").doesNotContain(tenant.token());
    }

    @Test
    void aStaleFootprintIsRecalculatedAndACopyKeepsWhatTheFormCannotEdit() throws IOException {
        Tenant tenant = Tenant.empty();
        String measurements = "/v1/inventory/stands/north/measurements";
        tenant.api()
                .put("/v1/inventory/stands/north", "{\"area\": {\"value\": 9, \"unit\": \"ha\"}}")
                .expect(201);
        tenant.api()
                .post(measurements, "{\"measuredOn\": \"2024-01-01\", \"aboveGround\": 50}")
                .expect(201);
        String beam = Files.readString(Tenant.EXAMPLES.resolve("beam.json"))
                .replace("\"rotationYears\"", "\"stand\": \"north\", \"includeSoil\": true, \"rotationYears\"");
        Reply stored = tenant.api().post("/v1/footprints", beam).expect(201);
        String address = "footprints/" + stored.at("/id").asText();
        tenant.api()
                .post(measurements, "{\"measuredOn\": \"2025-01-01\", \"aboveGround\": 55}")
                .expect(201);
        Suite.eventually(
                () -> assertThat(tenant.api().get("/v1/" + address).at("/stale").asBoolean())
                        .isTrue());

        console.open(tenant, address);
        assertThat(console.main()).containsText("stand north went from version 1 to 2");
        console.button("Recalculate").click();
        assertThat(console.card("Materials")).containsText("on 1 Jan 2025");

        console.button("Edit a copy").click();
        assertThat(console.main()).containsText("/materials/0/origin/includeSoil = true");
    }
}
