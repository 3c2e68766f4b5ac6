package org.relscope.internal.algebra.combine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.relscope.relation.Labels;

/**
 * Where the lines of a second axis go, so that equal labels have equal indices. The first axis's stay where they are.
 *
 * @param movesAny whether any line of the second gets another index
 */
record Matching(int size, Labels labels, IntUnaryOperator ofSecond, boolean movesAny) {

    /** By index, unless both have labels. */
    static Matching of(int firstSize, Labels ofFirst, int secondSize, Labels ofSecond) {
        if (ofFirst.isEmpty() || ofSecond.isEmpty()) {
            return new Matching(
                    Math.max(firstSize, secondSize), ofFirst.isEmpty() ? ofSecond : ofFirst, index -> index, false);
        }
        List<String> names = new ArrayList<>();
        // Where several lines have one label, the first is matched with the first, the second with the second, and so
        // on.
        Map<String, Deque<Integer>> unmatched = new HashMap<>();
        for (int index = 0; index < firstSize; index++) {
            names.add(ofFirst.nameOf(index).orElse(""));
            unmatched
                    .computeIfAbsent(keyOf(ofFirst, index), key -> new ArrayDeque<>(1))
                    .add(index);
        }
        int[] places = new int[secondSize];
        for (int index = 0; index < places.length; index++) {
            Integer place = unmatched
                    .getOrDefault(keyOf(ofSecond, index), new ArrayDeque<>(0))
                    .poll();
            places[index] = place == null ? names.size() : place;
            if (place == null) {
                names.add(ofSecond.nameOf(index).orElse(""));
            }
        }
        return new Matching(
                names.size(),
                Labels.of(names),
                index -> places[index],
                IntStream.range(0, places.length).anyMatch(index -> places[index] != index));
    }

    /** A line without a label matches the line without one at the same index. */
    private static String keyOf(Labels labels, int index) {
        return labels.nameOf(index).map(name -> "label " + name).orElse("index " + index);
    }
}
