package org.relscope.internal.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.layout.Lookup;
import org.relscope.internal.support.Words;

/** Opens up a rank or a select into the directory entries that it read. */
public final class Lookups {
    private static final int NEIGHBOURS = 3;
    private static final int MOST_BITS_SHOWN = 24;

    private Lookups() {}

    public static String rankCall(String array, boolean bit, long position) {
        return "rank" + (bit ? "₁" : "₀") + "(" + array + ", " + position + ")";
    }

    public static String selectCall(String array, boolean bit, long j) {
        return "select" + (bit ? "₁" : "₀") + "(" + array + ", " + j + ")";
    }

    public static Lookup ofRank(String array, BitVector vector, boolean bit, long position) {
        long rank = vector.rank(bit, position);
        Directory directory = new Directory(vector, bit, position);
        return new Lookup(
                rankCall(array, bit, position) + " = " + rank,
                List.of(
                        directory.superblockStage("Position " + position + " lies in"),
                        directory.blockStage("It lies in"),
                        rankPopcount(vector::get, bit, directory.blockStart(), position, vector.length(), rank)));
    }

    public static Lookup ofSelect(String array, BitVector vector, boolean bit, long j) {
        long position = vector.select(bit, j);
        Directory directory = new Directory(vector, bit, position);
        return new Lookup(
                selectCall(array, bit, j) + " = " + position,
                List.of(
                        directory.superblockStage("A binary search for the last count below " + j + " ends in"),
                        directory.blockStage("The search goes on among its blocks and ends in"),
                        selectPopcount(vector::get, bit, directory.blockStart(), position, vector.length())));
    }

    /** The last stage of a rank: counting from the nearest sample up to the position. */
    public static Lookup.Stage rankPopcount(
            LongPredicate bits, boolean bit, long start, long position, long end, long rank) {
        long count = countBetween(bits, bit, start, position);
        String caption = "A popcount of positions " + start + " to " + position + " finds "
                + Words.count(count, noun(bit)) + " more, which makes " + rank + ".";
        return popcountStage(caption, bits, start, position, end, count);
    }

    /** The last stage of a select: counting from the nearest sample until the wanted bit turns up. */
    public static Lookup.Stage selectPopcount(LongPredicate bits, boolean bit, long start, long position, long end) {
        long count = countBetween(bits, bit, start, position);
        String caption = "Counting on from position " + start + ", the " + Words.ordinal(count) + " " + noun(bit)
                + " stands at position " + position + ".";
        return popcountStage(caption, bits, start, position, end, count);
    }

    /** A stage that reads one entry of a table of counts, shown among its neighbours. */
    public static Lookup.Stage tableStage(
            String name,
            String caption,
            int first,
            int end,
            int used,
            IntToLongFunction startOf,
            IntToLongFunction countOf) {
        int from = Math.max(first, used - NEIGHBOURS);
        List<Lookup.Entry> entries = IntStream.range(from, Math.min(end, used + NEIGHBOURS + 1))
                .mapToObj(
                        i -> new Lookup.Entry("from " + startOf.applyAsLong(i), Long.toString(countOf.applyAsLong(i))))
                .toList();
        return new Lookup.Stage(name, caption, entries, used - from, used - from + 1, countOf.applyAsLong(used));
    }

    private static Lookup.Stage popcountStage(
            String caption, LongPredicate bits, long start, long position, long end, long count) {
        List<Lookup.Entry> entries = new ArrayList<>();
        long firstShown = Math.max(start, position + 1 - MOST_BITS_SHOWN);
        if (firstShown > start) {
            entries.add(new Lookup.Entry(start + ".." + (firstShown - 1), Words.count(firstShown - start, "bit")));
        }
        int endUsed = entries.size() + (int) (position + 1 - firstShown);
        for (long p = firstShown; p < Math.min(end, position + 1 + NEIGHBOURS); p++) {
            boolean headed = p == position
                    || (p == start && position - start > Long.toString(position).length() / 2);
            entries.add(new Lookup.Entry(headed ? Long.toString(p) : "", bits.test(p) ? "1" : "0"));
        }
        return new Lookup.Stage("Popcount", caption, entries, 0, endUsed, count);
    }

    private static long countBetween(LongPredicate bits, boolean bit, long first, long last) {
        return LongStream.rangeClosed(first, last)
                .filter(p -> bits.test(p) == bit)
                .count();
    }

    private static String noun(boolean bit) {
        return bit ? "one" : "zero";
    }

    /** The two directory entries that cover one position. */
    private record Directory(BitVector vector, boolean bit, long position) {
        long blockStart() {
            return position >>> vector.blockShift << vector.blockShift;
        }

        Lookup.Stage superblockStage(String opening) {
            int superblock = (int) (position >>> vector.superblockShift);
            IntToLongFunction countOf = i -> vector.countBefore(bit, i * blocksPerSuperblock());
            String caption = opening + " superblock " + superblock + ", which has "
                    + Words.count(countOf.applyAsLong(superblock), noun(bit)) + " before it. A superblock covers "
                    + Words.number(1L << vector.superblockShift) + " bits.";
            return tableStage(
                    "Superblock",
                    caption,
                    0,
                    vector.superblocks.length,
                    superblock,
                    i -> (long) i << vector.superblockShift,
                    countOf);
        }

        Lookup.Stage blockStage(String opening) {
            int block = (int) (position >>> vector.blockShift);
            int first = block - block % blocksPerSuperblock();
            IntToLongFunction countOf = i -> vector.countBefore(bit, i) - vector.countBefore(bit, first);
            String caption =
                    opening + " block " + block + ", with " + Words.count(countOf.applyAsLong(block), noun(bit))
                            + " between the start of the superblock and its own. A block covers "
                            + (1 << vector.blockShift) + " bits.";
            return tableStage(
                    "Block",
                    caption,
                    first,
                    Math.min(vector.blocks.length, first + blocksPerSuperblock()),
                    block,
                    i -> (long) i << vector.blockShift,
                    countOf);
        }

        private int blocksPerSuperblock() {
            return 1 << (vector.superblockShift - vector.blockShift);
        }
    }
}
