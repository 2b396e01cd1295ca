package org.heartwood.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

/** The gateway as the local launcher runs it: in front of the services, with no sign-in. */
class GatewayIT {
    private static final String TREES = "/v1/inventory/cruises?equation=chave-2014&plotAreaHa=1";

    private final Suite suite = Suite.with(Service.values());
    private final Http gateway = suite.http(Service.GATEWAY);

    @Test
    void aServicesAnswersAndRefusalsComeThroughUnchanged() {
        Http inventory = suite.http(Service.INVENTORY);
        for (String path :
                List.of("/v1/inventory/reference", "/v1/inventory/stands/no%20such", "/v1/inventory/stands?limit=0")) {
            Reply direct = inventory.get(path);
            Reply passed = gateway.get(path).expect(direct.status());
            assertThat(passed.text()).isEqualTo(direct.text());
            assertThat(passed.header("Content-Type")).isEqualTo(direct.header("Content-Type"));
        }
        assertThat(gateway.get("/v1/status").at("/ready").asBoolean()).isTrue();
    }

    @Test
    void aFileOfUnknownLengthIsStreamedOnAndAnOversizeBodyIsRefused() {
        byte[] trees = ("plot,dbh (cm),height (m),wood density (g/cm3)\n"
                        + "a,30.5,22.5,0.6\nb,41.5,28.5,0.7\n".repeat(100_000))
                .getBytes(StandardCharsets.UTF_8);
        Reply direct =
                suite.http(Service.INVENTORY).post(TREES, "text/csv", trees).expect(200);

        Reply chunked = gateway.header("Content-Type", "text/csv")
                .send("POST", TREES, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(trees)));

        assertThat(chunked.expect(200).json()).isEqualTo(direct.json());
        gateway.post("/v1/inventory/stock", " ".repeat(3 << 20)).expect(413);
    }

    @Test
    void aFrozenServiceIsNamedAndTheOthersGoOn() {
        gateway.get("/q/openapi").expect(200);
        ServiceServer gwpbio = suite.instance(Service.GWPBIO);
        gwpbio.pause();
        try {
            Reply refused = gateway.get("/v1/gwpbio/reference").expect(503);
            assertThat(refused.at("/detail").asText()).contains("gwpbio-service");
            assertThat(refused.header("Retry-After")).isNotEmpty();
            assertThat(gateway.get("/v1/status").text())
                    .contains("{\"service\":\"gwpbio-service\",\"health\":\"down\"}");
            assertThat(gateway.get("/q/openapi").expect(200).text()).contains("/v1/gwpbio/forest");
            gateway.get("/v1/inventory/reference").expect(200);
        } finally {
            gwpbio.resume();
        }
        gateway.get("/v1/gwpbio/reference").expect(200);
    }

    @Test
    void thePageToTryTheApiLoadsNothingFromElsewhere() {
        String page = gateway.get("/q/swagger-ui/").expect(200).text();
        assertThat(page).contains("/q/openapi").doesNotContainPattern("(src|href)=[\"'](https?:)?//");
        gateway.get("/q/swagger-ui/swagger-ui-bundle.js").expect(200);
    }

    @Test
    void withoutSignInAForeignHostOrOriginIsRefusedEverywhere() throws IOException {
        assertThat(gateway.get("/auth/status").at("/signIn").asBoolean()).isFalse();
        gateway.header("Origin", gateway.base().toString())
                .get("/v1/inventory/stands")
                .expect(200);
        for (Service service : Service.values()) {
            int port = suite.wiring().port(service);
            for (String origin : List.of("https://evil.example", "null", "http://127.0.0.1:1")) {
                suite.http(service)
                        .header("Origin", origin)
                        .get("/q/health/live")
                        .expect(403);
            }
            assertThat(statusLine(port, "localhost:" + port, "/q/health/live")).contains("200");
            assertThat(statusLine(port, "127.0.0.1.evil.example:" + port, "/q/health/live"))
                    .contains("403");
            assertThat(statusLine(port, "localhost", "/v1/%zz")).contains("400");
        }
    }

    /** Java's HTTP client will not send a Host header of ours. */
    private static String statusLine(int port, String host, String path) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setSoTimeout(30_000);
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        }
    }
}
