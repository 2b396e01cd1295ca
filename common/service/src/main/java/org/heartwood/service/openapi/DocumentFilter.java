package org.heartwood.service.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.heartwood.json.Schemas;
import org.jboss.jandex.IndexView;

/**
 * Replaces the schemas that SmallRye's scanner guesses, which knows nothing of our JSON rules, with those derived from
 * the records. It runs when a service is built, and so costs nothing at start-up.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class DocumentFilter implements OASFilter {
    private final IndexView index;

    public DocumentFilter(IndexView index) {
        this.index = index;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Schemas schemas = new Schemas("#/components/schemas/", SchemaNames::of);
        Operations operations = new Operations(schemas);
        List<Route> routes = Route.allIn(index);
        if (document.getPaths() != null && document.getPaths().getPathItems() != null) {
            document.getPaths()
                    .getPathItems()
                    .forEach((path, item) -> item.getOperations().forEach((verb, operation) -> {
                        List<Route> serving = routes.stream()
                                .filter(route ->
                                        route.verb() == verb && route.path().equals(path))
                                .toList();
                        if (serving.isEmpty()) {
                            throw new IllegalStateException("No resource method is found for " + verb + " " + path);
                        }
                        operations.describe(operation, serving);
                        operation.setSecurity(Security.of(serving.get(0)));
                        operation.setOperationId(
                                Objects.requireNonNullElse(operation.getOperationId(), operationId(verb, path)));
                    }));
        }
        Components components = OASFactory.createComponents();
        schemas.definitions().forEach((name, schema) -> components.addSchema(name, Models.schema(schema)));
        Security.addSchemes(components);
        document.setComponents(components);
    }

    /** Such as {@code getFootprintsById}. It comes from the path, so renaming a Java method breaks no client. */
    private static String operationId(PathItem.HttpMethod verb, String path) {
        return Arrays.stream(path.replaceFirst("^/v1/", "").replace("{", "by-").split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", verb.name().toLowerCase(Locale.ROOT), ""));
    }
}
