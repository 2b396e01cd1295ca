package org.heartwood.service.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.heartwood.json.RecordShape;
import org.heartwood.json.Schemas;
import org.heartwood.service.http.Problem;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.tables.TableFormat;

/** Describes an operation's parameters, body and responses from the signatures of its routes. */
final class Operations {
    private static final String PROBLEMS = "A problem, with every fault listed: 400 bad input, 401 no valid token,"
            + " 403 a missing scope, 404, 409 a conflict, 413 over a limit, 422 a reference to something unknown,"
            + " 429 too many requests, 503 a service that did not answer";

    private final Schemas schemas;

    Operations(Schemas schemas) {
        this.schemas = schemas;
    }

    void describe(Operation operation, List<Route> routes) {
        Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())
                .forEach(this::inline);
        Content body = OASFactory.createContent();
        Content result = OASFactory.createContent();
        for (Route route : routes) {
            route.annotation(QueryOptions.class)
                    .ifPresent(options -> addQuery(operation, options.value(), routes.size() == 1));
            route.body()
                    .ifPresent(parameter -> addContent(
                            body, route.consumes(), parameter.getParameterizedType(), type -> bodySchema(route, type)));
            if (route.hasResult()) {
                addContent(result, route.produces(), route.result(), schemas::written);
            }
        }
        if (!isEmpty(body)) {
            var described = Objects.requireNonNullElseGet(operation.getRequestBody(), OASFactory::createRequestBody);
            operation.setRequestBody(described.required(true).content(keepExamples(described.getContent(), body)));
        }
        operation.setResponses(responses(routes, operation.getResponses(), result));
    }

    private JsonNode bodySchema(Route route, Type type) {
        return route.annotation(OneOrMany.class)
                .map(each -> schemas.readOneOrMany(each.value()))
                .orElseGet(() -> schemas.read(type));
    }

    /** The scanner's own definitions are dropped, so nothing may go on referring to one. */
    private void inline(Parameter parameter) {
        if (parameter.getSchema() != null && parameter.getSchema().getRef() != null) {
            parameter.setSchema(Models.schema(schemas.read(String.class)));
        }
    }

    private void addQuery(Operation operation, Class<?> options, boolean always) {
        for (RecordShape.Field field : RecordShape.of(options).fields()) {
            boolean required = always && !field.optional();
            if (field.inline()) {
                addQuery(operation, field.rawType(), required);
            } else if (operation.getParameters() == null
                    || operation.getParameters().stream()
                            .noneMatch(known -> field.name().equals(known.getName()))) {
                operation.addParameter(OASFactory.createParameter()
                        .in(Parameter.In.QUERY)
                        .name(field.name())
                        .required(required)
                        .schema(Models.schema(schemas.read(field.type()))));
            }
        }
    }

    /** A route that does not answer 200 says so with ResponseStatus, or with an APIResponse for each status. */
    private APIResponses responses(List<Route> routes, APIResponses scanned, Content result) {
        APIResponses responses = OASFactory.createAPIResponses();
        for (Route route : routes) {
            for (int status : route.statuses()) {
                APIResponse annotated = scanned.getAPIResponse(Integer.toString(status));
                APIResponse response = Objects.requireNonNullElseGet(
                        annotated,
                        () -> OASFactory.createAPIResponse()
                                .description(
                                        Response.Status.fromStatusCode(status).getReasonPhrase()));
                responses.addAPIResponse(
                        Integer.toString(status), response.content(status == 204 || isEmpty(result) ? null : result));
            }
        }
        return responses.addAPIResponse(APIResponses.DEFAULT, problem());
    }

    private APIResponse problem() {
        Content content = OASFactory.createContent();
        addContent(content, List.of(Problem.MEDIA_TYPE), Problem.class, schemas::written);
        return OASFactory.createAPIResponse().description(PROBLEMS).content(content);
    }

    private static void addContent(Content content, List<String> mediaTypes, Type type, Function<Type, JsonNode> json) {
        for (String declared : mediaTypes) {
            // A route that takes any file tells its format from its bytes.
            List<String> concrete = declared.equals(MediaType.WILDCARD)
                    ? List.of(TableFormat.CSV.mediaType(), TableFormat.XLSX.mediaType())
                    : List.of(declared.replaceFirst(";.*", ""));
            for (String mediaType : concrete) {
                if (!content.hasMediaType(mediaType)) {
                    Schema schema = mediaType.matches(".*([/+]json|form-urlencoded)")
                            ? Models.schema(json.apply(isModel(type) ? type : JsonNode.class))
                            : Models.file();
                    content.addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
                }
            }
        }
    }

    private static boolean isModel(Type type) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> model && (model.isRecord() || model.isSealed() || model == List.class);
    }

    private static Content keepExamples(Content scanned, Content derived) {
        derived.getMediaTypes().forEach((name, mediaType) -> {
            if (scanned != null && scanned.hasMediaType(name)) {
                mediaType.setExample(scanned.getMediaType(name).getExample());
                mediaType.setExamples(scanned.getMediaType(name).getExamples());
            }
        });
        return derived;
    }

    private static boolean isEmpty(Content content) {
        return content.getMediaTypes() == null || content.getMediaTypes().isEmpty();
    }
}
