package org.relscope.internal.core.bits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/** Opens up a rank or a select into the directory entries that it read. */
public final class Lookups {
    private static final int NEIGHBOURS = 3;
    private static final int MOST_BITS_SHOWN = 24;

    private Lookups() {}

    static List<Lookup.Stage> rankStages(SampledSequence sequence, Symbols sought, long position, Numbering numbering) {
        Directory directory = new Directory(sequence, sought, position, numbering);
        return List.of(
                directory.superblockStage("Position " + numbering.of(position) + " lies in"),
                directory.blockStage("It lies in"),
                directory.scan().forRank(sequence.countBefore(sought, position + 1)));
    }

    static List<Lookup.Stage> selectStages(SampledSequence sequence, Symbols sought, long j, Numbering numbering) {
        Directory directory =
                new Directory(sequence, sought, sequence.select(sought, j, 0, sequence.length()), numbering);
        return List.of(
                directory.superblockStage("A binary search for the last count below " + j + " ends in"),
                directory.blockStage("The search goes on among its blocks and ends in"),
                directory.scan().forSelect());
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

    /** The last stage of both: counting from the nearest sample, at {@code start}, to a position before {@code end}. */
    public record Scan(LongUnaryOperator symbols, Symbols sought, long start, long position, long end) {
        public Lookup.Stage forRank(long rank) {
            return stage("A popcount of positions " + start + " to " + position + " finds " + sought.count(count())
                    + " more, which makes " + rank + ".");
        }

        public Lookup.Stage forSelect() {
            return stage("Counting on from position " + start + ", the " + Words.ordinal(count()) + " " + sought.noun()
                    + " stands at position " + position + ".");
        }

        private Lookup.Stage stage(String caption) {
            List<Lookup.Entry> entries = new ArrayList<>();
            long firstShown = Math.max(start, position + 1 - MOST_BITS_SHOWN);
            if (firstShown > start) {
                entries.add(new Lookup.Entry(
                        start + ".." + (firstShown - 1),
                        Words.count(firstShown - start, sought.ofBitmap() ? "bit" : "symbol")));
            }
            int endUsed = entries.size() + (int) (position + 1 - firstShown);
            for (long p = firstShown; p < Math.min(end, position + 1 + NEIGHBOURS); p++) {
                boolean headed = p == position
                        || (p == start
                                && position - start > Long.toString(position).length() / 2);
                entries.add(new Lookup.Entry(headed ? Long.toString(p) : "", Long.toString(symbols.applyAsLong(p))));
            }
            return new Lookup.Stage("Popcount", caption, entries, 0, endUsed, count());
        }

        private long count() {
            return LongStream.rangeClosed(start, position)
                    .map(symbols)
                    .filter(sought::contains)
                    .count();
        }
    }

    /** The two directory entries that cover one position. */
    private record Directory(SampledSequence sequence, Symbols sought, long position, Numbering numbering) {
        Scan scan() {
            long blockStart = position >>> sequence.blockShift << sequence.blockShift;
            return new Scan(
                    at -> sequence.symbolAt(at - numbering.origin()),
                    sought,
                    numbering.of(blockStart),
                    numbering.of(position),
                    numbering.of(sequence.length()));
        }

        Lookup.Stage superblockStage(String opening) {
            int superblock = (int) (position >>> sequence.superblockShift);
            IntToLongFunction countOf = i -> sequence.countBeforeBlock(sought, i * blocksPerSuperblock());
            String caption = opening + " superblock " + superblock + ", which has "
                    + sought.count(countOf.applyAsLong(superblock)) + " before it. A superblock covers "
                    + entries(sequence.superblockShift) + ".";
            return tableStage(
                    "Superblock",
                    caption,
                    0,
                    sequence.superblockCount(),
                    superblock,
                    i -> numbering.of((long) i << sequence.superblockShift),
                    countOf);
        }

        Lookup.Stage blockStage(String opening) {
            int block = (int) (position >>> sequence.blockShift);
            int first = block - block % blocksPerSuperblock();
            IntToLongFunction countOf =
                    i -> sequence.countBeforeBlock(sought, i) - sequence.countBeforeBlock(sought, first);
            String caption = opening + " block " + block + ", with " + sought.count(countOf.applyAsLong(block))
                    + " between the start of the superblock and its own. A block covers " + entries(sequence.blockShift)
                    + ".";
            return tableStage(
                    "Block",
                    caption,
                    first,
                    Math.min(sequence.blockCount(), first + blocksPerSuperblock()),
                    block,
                    i -> numbering.of((long) i << sequence.blockShift),
                    countOf);
        }

        private String entries(int shift) {
            return Words.count(1L << shift, sought.ofBitmap() ? "bit" : "symbol");
        }

        private int blocksPerSuperblock() {
            return 1 << (sequence.superblockShift - sequence.blockShift);
        }
    }
}
