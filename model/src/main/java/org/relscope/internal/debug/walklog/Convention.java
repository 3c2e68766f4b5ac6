package org.relscope.internal.debug.walklog;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One consistent way to number and to count.
 *
 * @param base the first position, 0 or 1
 * @param hasRootBit whether the tree's bitmap starts with a 1 for the root
 * @param isRankExclusive whether a rank leaves out the position that it is given
 * @param firstOrdinal the j with which select finds the first bit
 */
record Convention(int base, boolean hasRootBit, boolean isRankExclusive, int firstOrdinal) {
    /** Relscope's own first, and then the likeliest. */
    static final List<Convention> ALL = Stream.of(new int[] {0, 0}, new int[] {1, 0}, new int[] {0, 1})
            .flatMap(start -> Stream.of(false, true)
                    .flatMap(isExclusive ->
                            Stream.of(1, 0).map(first -> new Convention(start[0], start[1] == 1, isExclusive, first))))
            .toList();

    /** How it differs from Relscope's, as clauses. */
    List<String> differences() {
        return Stream.of(
                        base == 1 ? "positions start at 1" : "",
                        hasRootBit ? "the root has a bit" : "",
                        isRankExclusive ? "a rank leaves out its own position" : "",
                        firstOrdinal == 0 ? "select counts from 0" : "")
                .filter(Predicate.not(String::isEmpty))
                .toList();
    }
}
