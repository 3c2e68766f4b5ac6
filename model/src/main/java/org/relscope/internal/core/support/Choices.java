package org.relscope.internal.core.support;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The fixed lists from which a user picks by name, such as the formats and the structures. */
public final class Choices {
    private Choices() {}

    /** A constant as it is typed, such as "symmetric-difference". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The choice of this name, in any case.
     *
     * @param refusal the error if there is none, with a %s for the name and one for all names
     */
    public static <T> T named(String name, List<T> all, Function<T, String> nameOf, String refusal) {
        List<String> names = all.stream().map(nameOf).toList();
        return all.stream()
                .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(refusal.formatted(Words.quote(name), String.join(", ", names))));
    }
}
