package org.heartwood.service.openapi;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.PathItem.HttpMethod;
import org.heartwood.service.http.Calculation;
import org.heartwood.service.http.Upload;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;

/** A resource method. Two that differ only in the media types they take are one operation in the document. */
record Route(HttpMethod verb, Method method) {
    private static final Set<String> WRAPPERS = Set.of("Uni", "CompletionStage", "RestResponse", "Prewritten");

    static List<Route> allIn(IndexView index) {
        return Arrays.stream(HttpMethod.values())
                .flatMap(verb -> index.getAnnotations("jakarta.ws.rs." + verb).stream()
                        .map(mark -> new Route(verb, load(mark.target().asMethod()))))
                .sorted(Comparator.comparing(Route::path)
                        .thenComparing(Route::verb)
                        .thenComparing(Route::takesFile)
                        .thenComparing(route -> route.method().toString()))
                .toList();
    }

    /** As OpenAPI writes it, without the patterns of its parameters. */
    String path() {
        String joined = Stream.of(method.getDeclaringClass(), method)
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Path.class)))
                .map(Path::value)
                .collect(Collectors.joining("/", "/", ""));
        return joined.replaceAll("\\{\\s*(\\w+)\\s*:[^}]*}", "{$1}")
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
    }

    /** The parameter that the request's body fills. */
    Optional<Parameter> body() {
        return Arrays.stream(method.getParameters())
                .filter(parameter -> parameter.getType() == Upload.class
                        || Arrays.stream(parameter.getAnnotations()).allMatch(Route::isDocumentation))
                .filter(parameter -> !parameter.getType().getName().matches("(jakarta|io\\.vertx)\\..*"))
                .findFirst();
    }

    boolean takesFile() {
        return body().filter(parameter -> parameter.getType() == Upload.class).isPresent();
    }

    /** The type of the response's body. */
    Type result() {
        Type type = method.getGenericReturnType();
        while (type instanceof ParameterizedType generic
                && WRAPPERS.contains(((Class<?>) generic.getRawType()).getSimpleName())) {
            type = generic.getActualTypeArguments()[0];
        }
        return type;
    }

    boolean hasResult() {
        return result() != void.class && result() != Void.class;
    }

    /** The statuses of success. */
    List<Integer> statuses() {
        List<Integer> stated = Stream.concat(
                        annotation(ResponseStatus.class).map(ResponseStatus::value).stream(),
                        Arrays.stream(method.getAnnotationsByType(APIResponse.class))
                                .map(APIResponse::responseCode)
                                .filter(code -> code.matches("20[0-6]"))
                                .map(Integer::valueOf))
                .toList();
        if (!stated.isEmpty()) {
            return stated;
        }
        // A route that stores, and picks its own status, does so to say whether the thing is new.
        boolean stores = verb != HttpMethod.GET && annotation(Calculation.class).isEmpty();
        if (stores && method.getGenericReturnType().getTypeName().contains(RestResponse.class.getName())) {
            return List.of(200, 201);
        }
        return List.of(hasResult() ? 200 : 204);
    }

    List<String> consumes() {
        return annotation(Consumes.class)
                .map(consumes -> List.of(consumes.value()))
                .orElse(List.of(takesFile() ? MediaType.WILDCARD : MediaType.APPLICATION_JSON));
    }

    List<String> produces() {
        return annotation(Produces.class)
                .map(produces -> List.of(produces.value()))
                .orElse(List.of(MediaType.APPLICATION_JSON));
    }

    /** On the method, or else on its class. */
    <A extends Annotation> Optional<A> annotation(Class<A> type) {
        return Optional.ofNullable(method.getAnnotation(type))
                .or(() -> Optional.ofNullable(method.getDeclaringClass().getAnnotation(type)));
    }

    private static boolean isDocumentation(Annotation annotation) {
        return annotation.annotationType().getName().startsWith("org.eclipse.microprofile.openapi");
    }

    private static Method load(MethodInfo indexed) {
        List<String> parameters = indexed.parameterTypes().stream()
                .map(type -> type.name().toString())
                .toList();
        try {
            Class<?> resource = Class.forName(
                    indexed.declaringClass().name().toString(),
                    false,
                    Thread.currentThread().getContextClassLoader());
            return Arrays.stream(resource.getDeclaredMethods())
                    .filter(method -> method.getName().equals(indexed.name())
                            && Arrays.stream(method.getParameterTypes())
                                    .map(Class::getName)
                                    .toList()
                                    .equals(parameters))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Cannot load the resource of " + indexed, e);
        }
    }
}
