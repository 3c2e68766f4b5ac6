package org.relscope.internal.structures.k2.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Levels;
import org.relscope.internal.structures.k2.levels.Subdivision;

/**
 * A k²-tree of any variant, ready to be multiplied. Its upper levels are T as the plain tree has it, and each node of
 * the word level has its whole subtree in one word. A node goes by its rank in T, and the root by 0.
 */
final class Factor {
    private final Levels levels;
    private final BitVector tree;
    private final long[] words;
    private final long firstWord;

    Factor(K2Bits structure, int wordLevel, Progress progress) {
        Reader reader = new Reader(structure, wordLevel, progress);
        reader.copyGroup(1, false);
        Subdivision subdivision = reader.subdivision;
        levels = new Levels(
                subdivision,
                IntStream.rangeClosed(1, wordLevel)
                        .mapToLong(level -> reader.upper[level].length() / subdivision.groupSize(level))
                        .toArray());
        BitString.Builder joined = new BitString.Builder();
        Arrays.stream(reader.upper).forEach(joined::addAll);
        tree = new BitVector(joined.build());
        words = reader.words.toArray();
        firstWord = levels.firstGroup(wordLevel + 1);
    }

    /** Where the children, which lie on this level, of a node start. */
    long groupOf(int level, int node) {
        return levels.firstChild(level - 1, node);
    }

    /** The k bits of one row of a group. */
    int row(long group, int row, int k) {
        return (int) tree.read(group + (long) row * k, k);
    }

    /** The node before the first that the group has. */
    int nodesBefore(long group) {
        return group == 0 ? 0 : (int) tree.rank1(group - 1);
    }

    long word(int node) {
        return words[(int) (node - firstWord)];
    }

    /** One depth-first pass, which meets each level's groups in order and so needs no rank. */
    private static final class Reader {
        private final Subdivision subdivision;
        private final LevelCursors tree;
        private final boolean foldsOnes;
        private final int wordLevel;
        private final Progress progress;
        private final int[][] offsets;
        private final BitString.Builder[] upper;
        private final LongList words = new LongList();

        Reader(K2Bits structure, int wordLevel, Progress progress) {
            this.wordLevel = wordLevel;
            this.progress = progress;
            subdivision = structure.levels().subdivision();
            tree = new LevelCursors(structure);
            foldsOnes = structure.foldsOnes();

            offsets = BlockWords.offsets(subdivision, wordLevel);
            upper = Stream.generate(BitString.Builder::new)
                    .limit(wordLevel + 1L)
                    .toArray(BitString.Builder[]::new);
        }

        /** A block that is folded as full has no group, and gets one of ones. */
        void copyGroup(int level, boolean isFull) {
            long group = isFull ? -1 : tree.take(level);
            boolean isLast = level == subdivision.height();
            for (int child = 0; child < subdivision.groupSize(level); child++) {
                boolean one = !isFull
                        && (isLast
                                ? tree.bits.leaf(group + child - tree.levels.treeLength())
                                : tree.bits.node(level, group + child));
                boolean full = isFull || (isLast ? one : !one && tree.bits.isFull(group + child));
                upper[level].add(one || full);
                if ((one || full) && level < wordLevel) {
                    copyGroup(level + 1, full);
                } else if (one || full) {
                    words.add(full ? BlockWords.full(subdivision.side(level)) : pack(level + 1));
                    if (words.size() % (1 << 16) == 0) {
                        progress.report("Packing blocks into words", words.size(), 0);
                    }
                }
            }
        }

        private long pack(int level) {
            long group = tree.take(level);
            int size = subdivision.groupSize(level);
            boolean isLast = level == subdivision.height();
            long ones = tree.read(level, group, size);
            long word = 0;
            for (long rest = ones; rest != 0; rest &= rest - 1) {
                word |= (isLast ? 1 : pack(level + 1)) << offsets[level][Long.numberOfTrailingZeros(rest)];
            }
            for (long rest = foldsOnes && !isLast ? ~ones & Bits.lowMask(size) : 0; rest != 0; rest &= rest - 1) {
                int child = Long.numberOfTrailingZeros(rest);
                word |= tree.bits.isFull(group + child)
                        ? BlockWords.full(subdivision.side(level)) << offsets[level][child]
                        : 0;
            }
            return word;
        }
    }
}
