package org.heartwood.launcher.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.heartwood.launcher.LaunchException;

/** One tenant's clients at a gateway, as they are printed. */
public final class Clients {
    private static final String PATH = "/v1/clients";

    private final Api api;

    private Clients(Api api) {
        this.api = api;
    }

    /** A gateway without sign-in ignores the token, and would put the client in the wrong tenant. */
    public static Clients of(String tenant, Api api) {
        if (!api.get("/auth/caller").json().path("tenant").asText().equals(tenant)) {
            throw new LaunchException("That suite runs without sign-in. Start it with HEARTWOOD_ACCESS=on.");
        }
        return new Clients(api);
    }

    /** Lines that a shell can read as the settings of the footprint command. */
    public String add(String name, String scope) {
        String request = Answer.MAPPER
                .createObjectNode()
                .put("name", name)
                .put("scope", scope)
                .toString();
        JsonNode added =
                api.succeeded(api.send("POST", PATH, Body.json(request), null)).json();
        return "HEARTWOOD_CLIENT_ID=" + Terminal.text(added.path("id")) + "\nHEARTWOOD_CLIENT_SECRET="
                + Terminal.text(added.path("secret"));
    }

    public List<String> list() {
        List<String> lines = new ArrayList<>();
        String query = "";
        while (true) {
            JsonNode page = api.get(PATH + query).json();
            page.path("items").forEach(client -> lines.add(line(client)));
            if (!page.has("nextCursor")) {
                return lines;
            }
            query = Api.query(List.of("cursor=" + page.path("nextCursor").asText()));
        }
    }

    public String revoke(UUID id) {
        return line(api.succeeded(api.send("DELETE", PATH + "/" + id, Body.NONE, null))
                .json());
    }

    private static String line(JsonNode client) {
        return String.join(
                "\t",
                Terminal.text(client.path("id")),
                Terminal.text(client.path("scope")),
                client.has("revokedAt") ? "revoked" : "active",
                Terminal.text(client.path("name")));
    }
}
