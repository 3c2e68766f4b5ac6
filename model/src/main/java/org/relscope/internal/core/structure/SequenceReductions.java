package org.relscope.internal.core.structure;

import static org.relscope.internal.core.query.Argument.FIRST_INDEX;
import static org.relscope.internal.core.query.Argument.FIRST_SYMBOL;
import static org.relscope.internal.core.query.Argument.INDEX;
import static org.relscope.internal.core.query.Argument.LAST_INDEX;
import static org.relscope.internal.core.query.Argument.LAST_SYMBOL;
import static org.relscope.internal.core.query.Argument.SYMBOL;
import static org.relscope.internal.core.query.Operation.ACCESS;
import static org.relscope.internal.core.query.Operation.COUNT;
import static org.relscope.internal.core.query.Operation.LAB_MIN1;
import static org.relscope.internal.core.query.Operation.OBJ_RNK1;
import static org.relscope.internal.core.query.Operation.OBJ_SEL1;
import static org.relscope.internal.core.query.Operation.QUANTILE;
import static org.relscope.internal.core.query.Operation.RANK;
import static org.relscope.internal.core.query.Operation.REL_NUM;
import static org.relscope.internal.core.query.Operation.REL_SEL_LAB_MAJ;
import static org.relscope.internal.core.query.Operation.SELECT;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.relscope.internal.core.query.Answer;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.sequence.Alphabet;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.relation.Region;

/** How the operations on a bitmap or a string are answered by a structure that has no algorithm for them. */
final class SequenceReductions {
    /** For the structures of relations. */
    static final List<Reduction> TO_RELATIONS = List.of(
            Reduction.of(
                    ACCESS,
                    LAB_MIN1,
                    "the row of the pair in column i; in a bitmap, whether there is one",
                    """
                    return lab_min1(⟦0|1⟧, i) #call
                    """,
                    SequenceReductions::access),
            Reduction.of(
                    RANK,
                    OBJ_RNK1,
                    "obj_rnk1 in the symbol's row",
                    """
                    c ← obj_rnk1(the row of s, i) #call
                    for a bitmap's zeros: take the rest #zeros
                    """,
                    (query, calls) -> new Answer.Count(rank(query.index(SYMBOL), query.index(INDEX), "call", calls))),
            Reduction.of(SELECT, OBJ_SEL1, "obj_sel1 in the symbol's row", """
                    return obj_sel1(the row of s, ⟦0|1⟧, j) #call
                    for a bitmap's zeros, which have no row
                      binary search with obj_rnk1 #search #zeros
                    """, SequenceReductions::select),
            Reduction.of(COUNT, REL_NUM, "rel_num in the symbols' rows", """
                    c ← rel_num(s₁, s₂, i₁, i₂) #call
                    for a bitmap's zeros: take the rest #zeros
                    """, SequenceReductions::count),
            Reduction.of(
                    QUANTILE,
                    REL_SEL_LAB_MAJ,
                    "the row of the j-th pair of those columns, row by row",
                    """
                    return the row of rel_sel_lab_maj(⟦0|1⟧, j, i₁, i₂) #call
                    in a bitmap: 0 if j is at most the zeros #ones #zeros
                    """,
                    SequenceReductions::quantile));

    /** For the structures of sequences. */
    static final List<Reduction> TO_RANKS = List.of(
            Reduction.of(
                    COUNT,
                    RANK,
                    "two ranks for each symbol, or an access for each position if that is less",
                    """
                    for each symbol s from s₁ to s₂
                      c ← c + rank(s, i₂) − rank(s, i₁ − 1) #rank
                    or, for each position: test access(i) #access
                    """,
                    SequenceReductions::countByRanks),
            Reduction.of(
                    QUANTILE,
                    RANK,
                    "two ranks for each symbol until j are found, or an access for each position if that is less",
                    """
                    for each symbol s, from the smallest
                      j ← j − (rank(s, i₂) − rank(s, i₁ − 1)) #rank
                      if j ≤ 0: return s
                    or, sort access(i) of each position #access
                    """,
                    SequenceReductions::quantileByRanks));

    private SequenceReductions() {}

    private static Answer access(Query query, Calls calls) {
        Answer.Indices row = (Answer.Indices) calls.call("call", Query.of(LAB_MIN1, 0, query.get(INDEX)));
        return new Answer.Symbol(
                calls.sequence().isBitmap() ? row.size() : row.get(0),
                calls.sequence().alphabet());
    }

    private static long rank(int symbol, int position, String tag, Calls calls) {
        boolean isBitmap = calls.sequence().isBitmap();
        long pairs = calls.count(tag, Query.of(OBJ_RNK1, isBitmap ? 0 : symbol, position));
        return isBitmap && symbol == 0 ? zeros(position + 1L, pairs, calls) : pairs;
    }

    private static long zeros(long positions, long ones, Calls calls) {
        calls.note(
                "zeros",
                () -> positions + " − " + ones + " = " + (positions - ones),
                "The positions that hold no 1 hold a 0: ");
        return positions - ones;
    }

    private static Answer select(Query query, Calls calls) {
        Sequence sequence = calls.sequence();
        if (!sequence.isBitmap() || query.get(SYMBOL) == 1) {
            Query inRow = Query.of(OBJ_SEL1, sequence.isBitmap() ? 0 : query.get(SYMBOL), 0, query.ordinal());
            Answer.Indices column = (Answer.Indices) calls.call("call", inRow);
            return new Answer.Place(column.size() == 0 ? -1 : column.get(0));
        }
        int low = 0;
        int high = sequence.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rank(0, middle, "search", calls) >= query.ordinal()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return new Answer.Place(low < sequence.length() ? low : -1);
    }

    private static Answer count(Query query, Calls calls) {
        long pairs =
                calls.count("call", Query.over(REL_NUM, calls.regions(query).get(0), 1));
        boolean hasZeros = calls.sequence().isBitmap() && query.get(FIRST_SYMBOL) == 0;
        return new Answer.Count(
                hasZeros ? zeros(length(query), pairs, calls) + (query.get(LAST_SYMBOL) == 0 ? 0 : pairs) : pairs);
    }

    private static Answer quantile(Query query, Calls calls) {
        Region columns = calls.regions(query).get(0);
        Alphabet alphabet = calls.sequence().alphabet();
        if (calls.sequence().isBitmap()) {
            long zeros = zeros(length(query), calls.count("ones", Query.over(REL_NUM, columns, 1)), calls);
            return new Answer.Symbol(query.ordinal() <= zeros ? 0 : 1, alphabet);
        }
        return new Answer.Symbol(
                ((Answer.Pairs) calls.call("call", Query.over(REL_SEL_LAB_MAJ, columns, query.ordinal()))).row(0),
                alphabet);
    }

    private static Answer countByRanks(Query query, Calls calls) {
        int low = query.index(FIRST_SYMBOL);
        int high = query.index(LAST_SYMBOL);
        return new Answer.Count(
                length(query) < 2L * (high - low)
                        ? symbols(query, calls)
                                .filter(symbol -> low <= symbol && symbol <= high)
                                .count()
                        : IntStream.rangeClosed(low, high)
                                .mapToLong(symbol -> occurrences(symbol, query, calls))
                                .sum());
    }

    private static Answer quantileByRanks(Query query, Calls calls) {
        Alphabet alphabet = calls.sequence().alphabet();
        if (length(query) < alphabet.size()) {
            return new Answer.Symbol(symbols(query, calls).sorted().toArray()[(int) query.ordinal() - 1], alphabet);
        }
        int symbol = -1;
        for (long left = query.ordinal(); left > 0; left -= occurrences(symbol, query, calls)) {
            symbol++;
        }
        return new Answer.Symbol(symbol, alphabet);
    }

    private static IntStream symbols(Query query, Calls calls) {
        return IntStream.rangeClosed(query.index(FIRST_INDEX), query.index(LAST_INDEX))
                .map(position -> ((Answer.Symbol) calls.call("access", Query.of(ACCESS, position))).symbol());
    }

    private static long occurrences(int symbol, Query query, Calls calls) {
        LongUnaryOperator rank = position -> position < 0
                ? 0
                : calls.count(
                        "rank",
                        Query.of(RANK, symbol, position)
                                .namedBy(calls.sequence().alphabet()));
        return rank.applyAsLong(query.get(LAST_INDEX)) - rank.applyAsLong(query.get(FIRST_INDEX) - 1);
    }

    private static long length(Query query) {
        return query.get(LAST_INDEX) - query.get(FIRST_INDEX) + 1;
    }
}
