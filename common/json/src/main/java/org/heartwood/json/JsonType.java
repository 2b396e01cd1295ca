package org.heartwood.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java type with its type variables filled in, so that the items of a page of stands are known to be stands. */
record JsonType(Class<?> raw, List<JsonType> arguments) {
    private static final JsonType ANY = new JsonType(Object.class, List.of());

    static JsonType of(Type type) {
        return ANY.resolve(type);
    }

    JsonType typeOf(RecordShape.Field field) {
        return resolve(field.type());
    }

    /** The types of the values directly inside one of this type. */
    Stream<JsonType> parts() {
        if (raw.isRecord()) {
            return RecordShape.of(raw).fields().stream().map(this::typeOf);
        }
        return raw.isInterface() && raw.isSealed()
                ? RecordShape.choices(raw).stream().map(JsonType::of)
                : arguments.stream();
    }

    /** Such as {@code StandPage}. */
    String name(Function<Class<?>, String> naming) {
        return arguments.stream().map(argument -> argument.name(naming)).collect(Collectors.joining())
                + naming.apply(raw);
    }

    private JsonType resolve(Type type) {
        if (type instanceof ParameterizedType generic) {
            return new JsonType(
                    (Class<?>) generic.getRawType(),
                    Arrays.stream(generic.getActualTypeArguments())
                            .map(this::resolve)
                            .toList());
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof TypeVariable<?> variable) {
            int index = Arrays.asList(raw.getTypeParameters()).indexOf(variable);
            return index >= 0 && index < arguments.size() ? arguments.get(index) : ANY;
        }
        return new JsonType((Class<?>) type, List.of());
    }
}
