package org.heartwood.system.malformed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heartwood.system.malformed.Request.Format;
import org.heartwood.system.malformed.Request.Parameter;

/**
 * One operation of the OpenAPI document. Each request is a small change to one that the route has taken, so the
 * requests grow stranger while they stay close to valid.
 */
final class Route {
    private static final int LONGEST_KEPT_BODY = 8_000;

    final String method;
    final String path;
    final Chance chance;
    final Damage damage;

    private final JsonNode operation;
    private final Shapes shapes;
    private final List<Request> taken = new ArrayList<>();

    private Route(JsonNode document, String path, String method) {
        this.method = method.toUpperCase(Locale.ROOT);
        this.path = path;
        operation = document.path("paths").path(path).path(method);
        chance = new Chance(method + path);
        damage = new Damage(chance);
        shapes = new Shapes(document, chance);
    }

    static List<Route> allOf(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> routes.add(new Route(document, path.getKey(), method))));
        return routes;
    }

    boolean takesBody() {
        return operation.has("requestBody");
    }

    List<String> parameters(String place) {
        return operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("in").asText().equals(place))
                .map(parameter -> parameter.path("name").asText())
                .toList();
    }

    void wasTaken(Request request) {
        if (request.body().length() <= LONGEST_KEPT_BODY) {
            taken.add(request);
        }
    }

    Request next() {
        Request request = taken.isEmpty() ? fromSchema() : chance.of(taken);
        for (int changes = chance.oneIn(4) ? 2 : 1; changes > 0; changes--) {
            boolean inQuery = request.format() == Format.NONE
                    ? chance.oneIn(parameters("query").isEmpty() ? 10 : 1)
                    : chance.below(12) <= Math.min(parameters("query").size(), 5);
            request = inQuery ? request.withQuery(changed(request.query())) : request.withBody(changedBody(request));
        }
        return request;
    }

    private Request fromSchema() {
        JsonNode schema = bodySchema();
        if (!schema.isMissingNode()) {
            return new Request(method, path, List.of(), Format.JSON, text(shapes.plausible(schema)));
        }
        return new Request(method, path, List.of(), takesBody() ? Format.TABLE : Format.NONE, takesBody() ? "a,b" : "");
    }

    private String changedBody(Request request) {
        return switch (request.format()) {
            case NONE -> "";
            case JSON -> text(shapes.mutate(Shapes.parse(request.body().getBytes(UTF_8)), bodySchema()));
            case TABLE -> damage.table(request.body());
            case XML -> damage.xml(request.body());
        };
    }

    private List<Parameter> changed(List<Parameter> original) {
        List<Parameter> query = new ArrayList<>(original);
        List<String> names = parameters("query");
        if (!query.isEmpty() && chance.oneIn(6)) {
            query.remove(chance.below(query.size()));
        } else if (names.isEmpty() || chance.oneIn(20)) {
            query.add(new Parameter(chance.of(Oddities.TEXTS), "1"));
        } else {
            String name = chance.of(names);
            if (!chance.oneIn(8)) {
                query.removeIf(parameter -> parameter.name().equals(name));
            }
            query.add(new Parameter(name, chance.oneIn(8) ? Oddities.any(chance) : value(name)));
        }
        return query;
    }

    private String value(String name) {
        JsonNode declared = operation
                .path("parameters")
                .valueStream()
                .filter(parameter -> parameter.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .path("schema");
        JsonNode schema = declared.has("items") ? declared.path("items") : declared;
        return (chance.oneIn(3) ? shapes.plausible(schema) : shapes.extreme(schema)).asText();
    }

    private JsonNode bodySchema() {
        return operation.at("/requestBody/content/application~1json/schema");
    }

    private static String text(JsonNode json) {
        return new String(Shapes.write(json), UTF_8);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
