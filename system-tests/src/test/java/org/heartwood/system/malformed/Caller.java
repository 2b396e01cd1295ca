package org.heartwood.system.malformed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.system.malformed.Request.Format;
import org.heartwood.tables.TableFormat;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;

/** Turns requests into bytes and sends them. It remembers the ids that it is given, for later paths. */
final class Caller {
    /** Past 4,096 bytes the server answers 414 and closes the connection, which the next request would trip over. */
    private static final int LONGEST_TARGET = 4_000;

    private static final Pattern PATH_NAME = Pattern.compile("\\{(\\w+)}");
    private static final List<String> MEDIA_TYPES = List.of(
            "",
            "*/*",
            "json",
            "a/b/c;;=\"",
            "text/*;q=x",
            "text/csv",
            "text/csv; charset=nothing",
            "application/json; charset=utf-16",
            "application/json; charset=\"",
            "application/xml",
            "application/x-ndjson",
            "application/x-www-form-urlencoded",
            "multipart/form-data",
            "multipart/form-data; boundary=x",
            TableFormat.XLSX.mediaType());

    private final Http gateway;
    private final String mock;
    private final Map<String, List<String>> ids = new HashMap<>();

    /** The {@code mock} is the only address that is ever sent. */
    Caller(Http gateway, String mock) {
        this.gateway = gateway.timeout(Duration.ofSeconds(60));
        this.mock = mock;
    }

    /** A request ready to go. It is {@code intact} if it says just what its {@link Request} does. */
    record Call(Http client, String method, String target, String body, boolean intact) {
        Reply send() {
            return client.send(method, target, BodyPublishers.ofByteArray(body.getBytes(ISO_8859_1)));
        }

        @Override
        public String toString() {
            return "%s %.500s %.3000s"
                    .formatted(method, target, body.replace("\n", "\\n").replaceAll("[^ -~]", "?"));
        }
    }

    Call plain(Request request, String id) {
        return call(
                request,
                typed(request),
                PATH_NAME.matcher(request.path()).replaceAll(id),
                request.body().getBytes(UTF_8),
                true);
    }

    /** Now and then the path, a header or the bytes are spoilt too. */
    Call rough(Route route, Request request) {
        Chance chance = route.chance;
        Http client = typed(request);
        byte[] body = request.body().getBytes(UTF_8);
        boolean intact = true;
        if (request.format() == Format.TABLE && chance.oneIn(4)) {
            body = route.damage.workbook(request.body());
            client = client.header("Content-Type", TableFormat.XLSX.mediaType());
        }
        if (request.format() != Format.NONE && chance.oneIn(8)) {
            body = route.damage.bytes(body);
            intact = false;
        }
        if (chance.oneIn(10)) {
            client = client.header(chance.oneIn(2) ? "Content-Type" : "Accept", chance.of(MEDIA_TYPES));
            intact = false;
        }
        for (String header : route.parameters("header")) {
            if (chance.oneIn(8)) {
                client = client.header(header, Oddities.any(chance).replaceAll("[^ -~]", "?"));
                intact = false;
            }
        }
        return call(request, client, path(route, chance.oneIn(route.takesBody() ? 10 : 3)), body, intact);
    }

    /** Notes the id of what a POST made, and of the first item of a list of which none is known. */
    void learn(Route route, Reply reply) {
        boolean made = route.method.equals("POST");
        if (reply.header("Content-Type").startsWith("application/json")
                && (made || idsOf(route.path).isEmpty())) {
            String id = reply.json().at(made ? "/id" : "/items/0/id").asText();
            if (id.matches("[\\p{XDigit}-]+")) {
                ids.computeIfAbsent(route.path, path -> new ArrayList<>()).add(id);
            }
        }
    }

    List<String> idsOf(String collection) {
        return ids.getOrDefault(collection, List.of());
    }

    private Http typed(Request request) {
        return gateway.header("Content-Type", request.format().mediaType);
    }

    /** Addresses go in after all damage is done, and only as whole JSON strings, so none can become another. */
    private Call call(Request request, Http client, String path, byte[] body, boolean intact) {
        List<String> footprints = idsOf("/v1/footprints");
        String text = new String(body, ISO_8859_1)
                .replace("\"$mock\"", "\"" + mock + "\"")
                .replace("$footprint", footprints.isEmpty() ? "" : footprints.get(footprints.size() - 1));
        String target = path + request.queryString();
        boolean fits = target.length() < LONGEST_TARGET;
        return new Call(client, request.method(), fits ? target : path, text, intact && fits);
    }

    private String path(Route route, boolean odd) {
        return PATH_NAME.matcher(route.path).replaceAll(name -> {
            List<String> known = idsOf(route.path.substring(0, name.start() - 1));
            if (known.isEmpty()) {
                known = name.group(1).equals("version") ? List.of("1", "2") : Oddities.IDS;
            }
            String value = odd && !route.chance.oneIn(3) ? Oddities.any(route.chance) : route.chance.of(known);
            return Matcher.quoteReplacement(Request.encode(value));
        });
    }
}
