package org.heartwood.service.access;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.service.http.Calculation;

/** What a caller may do. Each scope includes those before it. */
public enum Scope {
    /** The PACT routes alone, so that a partner sees what was published and nothing behind it. */
    PACT,
    READ,
    WRITE,
    ADMIN;

    public boolean includes(Scope other) {
        return compareTo(other) >= 0;
    }

    /** The scope that a resource method needs, which is none if it is {@link Public}. */
    public static Optional<Scope> neededFor(String verb, String path, Method route) {
        if (route.isAnnotationPresent(Public.class)) {
            return Optional.empty();
        }
        boolean storesNothing =
                verb.equals("GET") || verb.equals("HEAD") || route.isAnnotationPresent(Calculation.class);
        Scope usual = storesNothing || leastFor(path) == PACT ? leastFor(path) : WRITE;
        return Stream.of(route, route.getDeclaringClass())
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Requires.class)))
                .map(Requires::value)
                .findFirst()
                .or(() -> Optional.of(usual));
    }

    /** What any request to this path needs, whatever its route. */
    static Scope leastFor(String path) {
        return path.startsWith("/3/") ? PACT : READ;
    }
}
