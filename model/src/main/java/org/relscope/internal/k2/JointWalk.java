package org.relscope.internal.k2;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.bits.BitString;
import org.relscope.internal.bits.Bits;
import org.relscope.internal.query.SetOperation;
import org.relscope.internal.structure.Combiner;
import org.relscope.internal.structure.Structure;
import org.relscope.internal.trace.JointProbe;

/**
 * A set operation on two k²-trees of any variant, by one depth-first traversal of both. That meets the groups of each
 * level from left to right, so a cursor per level takes the place of rank, and each level of the result is only appended to.
 */
public final class JointWalk {
    /** What a block is in one tree. */
    enum Block {
        EMPTY,
        FULL,
        MIXED
    }

    private final SetOperation operation;
    private final Subdivision subdivision;
    private final boolean foldsOnes;
    private final Operand first;
    private final Operand second;
    private final BitString.Builder[] levelBits;
    private final BitString.Builder[] levelColours;
    private final long[][] mixed;
    private final long[][] full;
    private final @Nullable JointNarrator narrator;

    /** One of the two trees, read group by group. */
    private static final class Operand {
        private final K2Cursor bits;
        private final Levels levels;
        private final long[] cursors;

        Operand(K2Structure structure) {
            bits = structure.cursor(null);
            levels = structure.levels();
            cursors = IntStream.rangeClosed(0, levels.height())
                    .mapToLong(levels::start)
                    .toArray();
        }

        /** Where the block's group of children starts, if it has one. */
        long take(int level, Block block) {
            return block == Block.MIXED
                    ? (cursors[level] += levels.subdivision().groupSize(level))
                            - levels.subdivision().groupSize(level)
                    : -1;
        }

        long cells(Block block, long position, int count) {
            return block == Block.MIXED
                    ? bits.cells(position - levels.treeLength(), count)
                    : block == Block.FULL ? Bits.lowMask(count) : 0;
        }

        long mixed(Block block, int level, long position, int count) {
            return block == Block.MIXED ? bits.nodes(level, position, count) : 0;
        }

        Block child(Block block, long mixedBits, long position, int child, boolean foldsOnes) {
            if ((mixedBits >>> child & 1) != 0 || block != Block.MIXED) {
                return block;
            }
            return foldsOnes && bits.isFull(position + child) ? Block.FULL : Block.EMPTY;
        }
    }

    private JointWalk(Combiner.Task task, JointProbe probe) {
        K2Structure one = (K2Structure) task.first();
        K2Structure other = (K2Structure) task.second();
        operation = task.operation();
        subdivision = one.levels().subdivision();
        foldsOnes = one.foldsOnes();
        first = new Operand(one);
        second = new Operand(other);
        int levels = subdivision.height() + 1;
        levelBits = Stream.generate(BitString.Builder::new).limit(levels).toArray(BitString.Builder[]::new);
        levelColours = Stream.generate(BitString.Builder::new).limit(levels).toArray(BitString.Builder[]::new);
        int words = Bits.wordsFor((long) subdivision.largestK() * subdivision.largestK());
        mixed = new long[levels][words];
        full = new long[levels][words];
        narrator = probe.isListening()
                ? new JointNarrator(operation, one.levels(), other.levels(), List.of(levelBits), probe)
                : null;
    }

    /** Takes how the variant is made from plain bitmaps. */
    public static Combiner combiner(BiFunction<K2Builder.Bitmaps, Combiner.Task, Structure> variant) {
        return new Combiner("traversal", "a joint depth-first traversal of both trees", (task, probe, progress) -> {
            JointWalk walk = new JointWalk(task, probe);
            walk.combine(1, Block.MIXED, Block.MIXED, 0, 0, walk.narrator);
            return variant.apply(K2Builder.Bitmaps.of(walk.subdivision, walk.levelBits, walk.levelColours), task);
        });
    }

    /** Combines the children, on a level, of the block at (top, left), and says what the block is in the result. */
    private Block combine(int level, Block inA, Block inB, long top, long left, @Nullable JointNarrator teller) {
        long a = first.take(level, inA);
        long b = second.take(level, inB);
        if (teller != null) {
            teller.enter(level, top, left, a, b);
        }
        int size = subdivision.groupSize(level);
        boolean isLast = level == subdivision.height();
        int pairs = 0;
        int fullChildren = 0;
        for (int done = 0; done < size; done += Long.SIZE) {
            int count = Math.min(Long.SIZE, size - done);
            if (isLast) {
                full[level][done / Long.SIZE] =
                        operation.apply(first.cells(inA, a + done, count), second.cells(inB, b + done, count));
                mixed[level][done / Long.SIZE] = 0;
            } else {
                combineChildren(level, inA, inB, a + done, b + done, done, top, left, teller);
            }
            pairs += Long.bitCount(mixed[level][done / Long.SIZE] | full[level][done / Long.SIZE]);
            fullChildren += Long.bitCount(full[level][done / Long.SIZE]);
        }
        Block result = level == 1
                ? Block.MIXED
                : pairs == 0 ? Block.EMPTY : foldsOnes && fullChildren == size ? Block.FULL : Block.MIXED;
        if (result == Block.MIXED) {
            append(level, isLast);
        }
        if (teller != null) {
            teller.leave(level, top, left, a, b, result);
        }
        return result;
    }

    /** Up to 64 children of a group, from the one numbered {@code done}. */
    private void combineChildren(
            int level,
            Block inA,
            Block inB,
            long a,
            long b,
            int done,
            long top,
            long left,
            @Nullable JointNarrator teller) {
        int count = Math.min(Long.SIZE, subdivision.groupSize(level) - done);
        long mixedInA = first.mixed(inA, level, a, count);
        long mixedInB = second.mixed(inB, level, b, count);
        long mixedChildren = 0;
        long fullChildren = 0;
        for (long rest = foldsOnes ? Bits.lowMask(count) : mixedInA | mixedInB; rest != 0; rest &= rest - 1) {
            int child = Long.numberOfTrailingZeros(rest);
            Block childInA = first.child(inA, mixedInA, a, child, foldsOnes);
            Block childInB = second.child(inB, mixedInB, b, child, foldsOnes);
            Block result = teller == null
                    ? combineChild(level, childInA, childInB, 0, 0, null)
                    : tellChild(level, childInA, childInB, top, left, done + child, teller);
            mixedChildren |= result == Block.MIXED ? 1L << child : 0;
            fullChildren |= result == Block.FULL ? 1L << child : 0;
        }
        mixed[level][done / Long.SIZE] = mixedChildren;
        full[level][done / Long.SIZE] = fullChildren;
    }

    private Block combineChild(int level, Block inA, Block inB, long top, long left, @Nullable JointNarrator teller) {
        if (inA != Block.MIXED && inB != Block.MIXED) {
            return operation.keeps(inA == Block.FULL, inB == Block.FULL) ? Block.FULL : Block.EMPTY;
        }
        return combine(level + 1, inA, inB, top, left, teller);
    }

    /** A subtree that only one tree has is copied or passed over in one step. */
    private Block tellChild(int level, Block inA, Block inB, long top, long left, int child, JointNarrator teller) {
        long childTop = top + child / subdivision.k(level) * subdivision.side(level);
        long childLeft = left + child % subdivision.k(level) * subdivision.side(level);
        boolean both = inA == Block.MIXED && inB == Block.MIXED;
        long a = inA == Block.MIXED ? first.cursors[level + 1] : -1;
        long b = inB == Block.MIXED ? second.cursors[level + 1] : -1;
        Block result = combineChild(level, inA, inB, childTop, childLeft, both ? teller : null);
        if (!both && (inA != Block.EMPTY || inB != Block.EMPTY)) {
            teller.shortCut(level + 1, childTop, childLeft, a, b, inA, inB, result);
        }
        return result;
    }

    private void append(int level, boolean isLast) {
        int size = subdivision.groupSize(level);
        for (int done = 0; done < size; done += Long.SIZE) {
            int count = Math.min(Long.SIZE, size - done);
            long bits = (isLast ? full : mixed)[level][done / Long.SIZE];
            levelBits[level].add(bits, count);
            for (long zeros = foldsOnes && !isLast ? ~bits & Bits.lowMask(count) : 0; zeros != 0; zeros &= zeros - 1) {
                levelColours[level].add((full[level][done / Long.SIZE] & Long.lowestOneBit(zeros)) != 0);
            }
        }
    }
}
