package org.relscope.internal.rdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.bits.DirectAccessCodes;
import org.relscope.internal.core.query.Axis;
import org.relscope.relation.Relation;

/**
 * SP or OP of k²-triples+: the predicates that occur with each subject, or with each object. Few lists are distinct, so
 * each term has only the number of its list, in a directly addressable code that is shortest for the commonest.
 */
final class PredicateIndex {
    private final List<List<Integer>> lists;
    private final DirectAccessCodes codes;
    private final int predicates;

    PredicateIndex(List<Relation> relations, Axis axis, int terms) {
        predicates = relations.size();
        // A list is named by the one that it extends and by its last predicate, so no term needs a list of its own.
        List<List<Integer>> distinct = new ArrayList<>(List.of(List.of()));
        int[] listOf = new int[terms];
        for (int predicate = 0; predicate < relations.size(); predicate++) {
            int last = predicate;
            int firstNew = distinct.size();
            Map<Integer, Integer> extended = new HashMap<>();
            relations.get(predicate).forEach((row, column) -> {
                int term = axis == Axis.ROWS ? row : column;
                if (listOf[term] < firstNew) {
                    listOf[term] = extended.computeIfAbsent(listOf[term], shorter -> {
                        distinct.add(Stream.concat(distinct.get(shorter).stream(), Stream.of(last))
                                .toList());
                        return distinct.size() - 1;
                    });
                }
            });
        }
        int[] uses = new int[distinct.size()];
        Arrays.stream(listOf).forEach(list -> uses[list]++);
        List<Integer> byUse = IntStream.range(0, uses.length)
                .filter(list -> uses[list] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(list -> -uses[list]))
                .toList();
        long[] codeOf = new long[uses.length];
        IntStream.range(0, byUse.size()).forEach(code -> codeOf[byUse.get(code)] = code);
        lists = byUse.stream().map(distinct::get).toList();
        codes = new DirectAccessCodes(
                Arrays.stream(listOf).mapToLong(list -> codeOf[list]).toArray());
    }

    List<Integer> predicatesOf(int term) {
        return lists.get((int) codes.get(term, DirectAccessCodes.Listener.NONE));
    }

    /** The codes, and the lists as packed numbers with a bit that marks where each ends. */
    long sizeBits() {
        return codes.sizeBits() + lists.stream().mapToLong(List::size).sum() * (Bits.widthOf(predicates) + 1);
    }
}
