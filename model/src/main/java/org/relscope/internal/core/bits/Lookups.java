package org.relscope.internal.core.bits;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.relscope.internal.core.layout.Lookup;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.layout.Symbols;
import org.relscope.internal.core.support.Words;

/** Opens up a rank or a select into the directory entries that it read. */
public final class Lookups {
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

    /** The last stage of both: counting from the nearest sample, at {@code start}, to a position. */
    public record Scan(Symbols sought, long start, long position, long count, Numbering numbering) {
        public Lookup.Stage forRank(long rank) {
            return stage("A popcount of positions " + numbering.of(start) + " to " + numbering.of(position) + " finds "
                    + sought.count(count) + " more, which makes " + rank + ".");
        }

        public Lookup.Stage forSelect() {
            return stage("Counting on from position " + numbering.of(start) + ", the " + Words.ordinal(count) + " "
                    + sought.noun() + " stands at position " + numbering.of(position) + ".");
        }

        private Lookup.Stage stage(String caption) {
            return new Lookup.Stage("Popcount", caption, new Lookup.Scanned(start, position), count);
        }
    }

    /** The two directory entries that cover one position. */
    private record Directory(SampledSequence sequence, Symbols sought, long position, Numbering numbering) {
        Scan scan() {
            long block = position >>> sequence.blockShift;
            long count = sequence.countBefore(sought, position + 1) - beforeBlock(block);
            return new Scan(sought, block << sequence.blockShift, position, count, numbering);
        }

        Lookup.Stage superblockStage(String opening) {
            long superblock = position >>> sequence.superblockShift;
            LongUnaryOperator countOf = i -> beforeBlock(i * blocksPerSuperblock());
            String caption = opening + " superblock " + superblock + ", which has "
                    + sought.count(countOf.applyAsLong(superblock)) + " before it. A superblock covers "
                    + entries(sequence.superblockShift) + ".";
            return stage("Superblock", caption, sequence.superblockShift, countOf);
        }

        Lookup.Stage blockStage(String opening) {
            long block = position >>> sequence.blockShift;
            LongUnaryOperator countOf = i -> beforeBlock(i) - beforeBlock(i - i % blocksPerSuperblock());
            String caption = opening + " block " + block + ", with " + sought.count(countOf.applyAsLong(block))
                    + " between the start of the superblock and its own. A block covers " + entries(sequence.blockShift)
                    + ".";
            return stage("Block", caption, sequence.blockShift, countOf);
        }

        private Lookup.Stage stage(String name, String caption, int shift, LongUnaryOperator countOf) {
            long used = position >>> shift;
            return new Lookup.Stage(
                    name,
                    caption,
                    Lookup.Counters.even(sequence.length(), 1L << shift, countOf, used, used + 1),
                    countOf.applyAsLong(used));
        }

        private long beforeBlock(long block) {
            return sequence.countBeforeBlock(sought, (int) block);
        }

        private String entries(int shift) {
            return Words.count(1L << shift, sought.ofBitmap() ? "bit" : "symbol");
        }

        private int blocksPerSuperblock() {
            return 1 << (sequence.superblockShift - sequence.blockShift);
        }
    }
}
