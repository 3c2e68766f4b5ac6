package org.relscope.internal.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.structure.Recipe;

/** The other values of k that a dump may have been made with. */
final class Guesses {
    private static final List<String> PER_LEVEL =
            List.of("4,2", "4,4,2", "4,4,4,2", "4,4,4,4,2", "4,4,4,4,4,2", "8,2", "8,4,2", "2,4", "3,2");

    private Guesses() {}

    static Stream<Recipe> withOtherK(Recipe recipe) {
        return recipe.type().parameter("k").stream()
                .flatMap(k -> Stream.concat(
                        IntStream.rangeClosed(k.min(), k.max()).mapToObj(Integer::toString),
                        PER_LEVEL.stream().filter(list -> k.perLevel())))
                .map(text -> recipe.with("k", text))
                .filter(other -> !other.equals(recipe));
    }
}
