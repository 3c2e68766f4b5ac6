package org.relscope.internal.bits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.relscope.internal.layout.Lookup;
import org.relscope.internal.layout.Numbering;
import org.relscope.internal.layout.Symbols;
import org.relscope.internal.support.PairKeys;
import org.relscope.internal.support.Words;

/**
 * A sequence over a large alphabet. The symbols are packed, so access is one read. Its directory lists the positions of
 * each symbol in order: select is one read of a list, and rank a binary search in it. Only single symbols can be sought.
 */
public final class ListedSequence implements RankedSequence {
    private final PackedInts symbols;
    private final PackedInts lists;

    /** The length of each list, in unary. */
    private final BitVector listLengths;

    /**
     * Indexes a sequence.
     *
     * @param symbols all below the size of the alphabet
     */
    public ListedSequence(long[] symbols, int alphabet) {
        this.symbols = PackedInts.of(symbols, Bits.widthOf(alphabet - 1L));
        long[] occurrences = new long[symbols.length];
        Arrays.setAll(occurrences, position -> PairKeys.of((int) symbols[position], position));
        Arrays.sort(occurrences);
        listLengths = new BitVector(BitString.unary(alphabet, occurrences.length, i -> PairKeys.row(occurrences[i])));
        Arrays.setAll(occurrences, i -> PairKeys.column(occurrences[i]));
        lists = PackedInts.of(occurrences, Bits.widthOf(symbols.length));
    }

    public int width() {
        return symbols.width();
    }

    @Override
    public long length() {
        return symbols.length();
    }

    @Override
    public long symbolAt(long position) {
        return symbols.get(position);
    }

    @Override
    public long countBefore(Symbols sought, long end) {
        long start = listStart(sought.low());
        long low = start;
        long high = listStart(sought.low() + 1);
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (lists.get(middle) < end) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - start;
    }

    @Override
    public long select(Symbols sought, long j, long from, long end) {
        return lists.get(listStart(sought.low()) + j - 1);
    }

    @Override
    public List<Lookup.Stage> explainRank(Symbols sought, long position, Numbering numbering) {
        long rank = countBefore(sought, position + 1);
        return List.of(listStage(
                sought,
                rank,
                0,
                "a binary search finds " + rank + " of them up to " + numbering.of(position),
                numbering));
    }

    @Override
    public List<Lookup.Stage> explainSelect(Symbols sought, long j, Numbering numbering) {
        return List.of(listStage(
                sought,
                j,
                j - 1,
                "the " + Words.ordinal(j) + " is " + numbering.of(select(sought, j, 0, length())),
                numbering));
    }

    public long sizeBits() {
        return symbols.bits().sizeBits() + lists.bits().sizeBits() + listLengths.sizeBits();
    }

    private Lookup.Stage listStage(Symbols sought, long count, long firstUsed, String finding, Numbering numbering) {
        long start = listStart(sought.low());
        long size = listStart(sought.low() + 1) - start;
        long first = Math.max(0, count - 6);
        List<Lookup.Entry> entries = LongStream.range(first, Math.min(size, count + 3))
                .mapToObj(
                        i -> new Lookup.Entry(Words.ordinal(i + 1), Long.toString(numbering.of(lists.get(start + i)))))
                .toList();
        String caption = "The directory lists the " + Words.count(size, "position") + " of symbol "
                + numbering.row(sought.low()) + " in order, and " + finding + ".";
        return new Lookup.Stage(
                "Positions", caption, entries, (int) Math.max(0, firstUsed - first), (int) (count - first), count);
    }

    private long listStart(long symbol) {
        return symbol == 0 ? 0 : listLengths.select(false, symbol) + 1 - symbol;
    }
}
