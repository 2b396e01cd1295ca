package org.heartwood.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The public names of enum constants: kebab-case, unless the enum is {@link Labelled}. */
public final class Labels {
    private static final ClassValue<List<String>> BY_TYPE = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant instanceof Labelled labelled
                            ? labelled.label()
                            : ((Enum<?>) constant)
                                    .name()
                                    .toLowerCase(Locale.ROOT)
                                    .replace('_', '-'))
                    .toList();
        }
    };

    private Labels() {}

    @SuppressWarnings("EnumOrdinal") // The list is built from the same constants, in the same order.
    public static String of(Enum<?> constant) {
        return all(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** The labels of an enum type, in the order of its constants. */
    public static List<String> all(Class<?> enumType) {
        return BY_TYPE.get(enumType);
    }

    public static <E> Optional<E> find(Class<E> enumType, String label) {
        int index = all(enumType).indexOf(label);
        return index < 0 ? Optional.empty() : Optional.of(enumType.getEnumConstants()[index]);
    }
}
