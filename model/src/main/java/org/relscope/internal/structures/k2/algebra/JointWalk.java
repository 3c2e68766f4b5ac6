package org.relscope.internal.structures.k2.algebra;

import java.util.function.BiFunction;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.query.SetOperation;
import org.relscope.internal.core.structure.Combiner;
import org.relscope.internal.core.structure.Structure;
import org.relscope.internal.core.trace.JointProbe;
import org.relscope.internal.structures.k2.levels.K2Bitmaps;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;

/**
 * A set operation on two k²-trees of any variant, by one depth-first traversal of both. That meets the groups of each level
 * from left to right, so a cursor per level takes the place of rank, and each level of the result is only appended to.
 */
public final class JointWalk {
    /** What a block is in one tree. */
    enum Block {
        EMPTY,
        FULL,
        MIXED
    }

    enum Routine {
        COMBINE,
        COPY,
        SKIP
    }

    /** Hears of each move. A position is negative where a tree has no group for the block. */
    interface Observer {
        Observer NONE = new Observer() {};

        /** A routine starts on a child of the current block. */
        default void called(Routine routine, int child, Block inA, Block inB) {}

        /** The groups of the block's children have been taken. */
        default void took(long a, long b) {}

        default void appended() {}

        /** The block has turned out uniform, so it gets no group. */
        default void dropped(Block outcome) {}

        default void returned(Block outcome) {}
    }

    private final SetOperation operation;
    private final Subdivision subdivision;
    private final boolean foldsOnes;
    private final LevelCursors first;
    private final LevelCursors second;
    private final K2Bitmaps.Builder result;

    /** For each level, the group that is being decided: its mixed children, and its full ones. */
    private final long[][] mixed;

    private final long[][] full;
    private final Observer observer;

    private JointWalk(Combiner.Task task, JointProbe probe) {
        K2Bits one = (K2Bits) task.first();
        operation = task.operation();
        subdivision = one.levels().subdivision();
        foldsOnes = one.foldsOnes();
        first = new LevelCursors(one);
        second = new LevelCursors((K2Bits) task.second());
        int levels = subdivision.height() + 1;
        result = new K2Bitmaps.Builder(subdivision);
        int words = Bits.wordsFor((long) subdivision.largestK() * subdivision.largestK());
        mixed = new long[levels][words];
        full = new long[levels][words];
        observer = probe.isListening() ? new JointNarrator(operation, first, second, result, probe) : Observer.NONE;
    }

    /** Takes how the variant is made from plain bitmaps. */
    public static Combiner combiner(BiFunction<K2Bitmaps, Combiner.Task, Structure> variant) {
        return new Combiner("traversal", "a joint depth-first traversal of both trees", (task, probe, progress) -> {
            JointWalk walk = new JointWalk(task, probe);
            walk.combine(1);
            return variant.apply(walk.result.build(), task);
        });
    }

    /** Combines the children, on a level, of a block that is mixed in both trees, and says what it is in the result. */
    private Block combine(int level) {
        long a = first.take(level);
        long b = second.take(level);
        observer.took(a, b);
        int size = subdivision.groupSize(level);
        int occupied = 0;
        int fullChildren = 0;
        for (int done = 0, word = 0; done < size; done += Long.SIZE, word++) {
            int count = Math.min(Long.SIZE, size - done);
            long inA = first.read(level, a + done, count);
            long inB = second.read(level, b + done, count);
            boolean isLast = level == subdivision.height();
            mixed[level][word] = 0;
            full[level][word] = isLast ? operation.apply(inA, inB) : 0;
            for (long rest = isLast ? 0 : foldsOnes ? Bits.lowMask(count) : inA | inB; rest != 0; rest &= rest - 1) {
                int bit = Long.numberOfTrailingZeros(rest);
                Block child = combineChild(
                        level,
                        done + bit,
                        kindOf(first, inA >>> bit, a + done + bit),
                        kindOf(second, inB >>> bit, b + done + bit));
                mixed[level][word] |= child == Block.MIXED ? 1L << bit : 0;
                full[level][word] |= child == Block.FULL ? 1L << bit : 0;
            }
            occupied += Long.bitCount(mixed[level][word] | full[level][word]);
            fullChildren += Long.bitCount(full[level][word]);
        }
        if (level > 1 && (occupied == 0 || (foldsOnes && fullChildren == size))) {
            Block uniform = occupied == 0 ? Block.EMPTY : Block.FULL;
            observer.dropped(uniform);
            return uniform;
        }
        append(level);
        return Block.MIXED;
    }

    /** Against a uniform block, a mixed one is either kept, perhaps inverted, or makes no difference. */
    private Block combineChild(int level, int child, Block inA, Block inB) {
        boolean whereOne = operation.keeps(inA != Block.EMPTY, inB != Block.EMPTY);
        boolean whereZero = operation.keeps(inA == Block.FULL, inB == Block.FULL);
        Block outcome = whereOne != whereZero ? Block.MIXED : whereOne ? Block.FULL : Block.EMPTY;
        if (inA == Block.MIXED && inB == Block.MIXED) {
            observer.called(Routine.COMBINE, child, inA, inB);
            outcome = combine(level + 1);
            observer.returned(outcome);
        } else if (inA == Block.MIXED || inB == Block.MIXED) {
            LevelCursors tree = inA == Block.MIXED ? first : second;
            observer.called(outcome == Block.MIXED ? Routine.COPY : Routine.SKIP, child, inA, inB);
            passOver(tree, level + 1, outcome == Block.MIXED, whereZero);
            observer.returned(outcome);
        }
        return outcome;
    }

    /** Skip, which moves the cursors past a subtree, and Copy, which also appends what they pass. */
    private void passOver(LevelCursors tree, int level, boolean copies, boolean inverts) {
        long group = tree.take(level);
        observer.took(tree.equals(first) ? group : -1, tree.equals(first) ? -1 : group);
        int size = subdivision.groupSize(level);
        boolean isLast = level == subdivision.height();
        for (int done = 0, word = 0; done < size && (copies || !isLast); done += Long.SIZE, word++) {
            int count = Math.min(Long.SIZE, size - done);
            long bits = tree.read(level, group + done, count);
            mixed[level][word] = isLast ? 0 : bits;
            full[level][word] =
                    (isLast ? bits : copies ? fullAmong(tree, ~bits & Bits.lowMask(count), group + done) : 0)
                            ^ (inverts ? ~mixed[level][word] & Bits.lowMask(count) : 0);
            for (long rest = mixed[level][word]; rest != 0; rest &= rest - 1) {
                observer.called(
                        copies ? Routine.COPY : Routine.SKIP,
                        done + Long.numberOfTrailingZeros(rest),
                        Block.MIXED,
                        Block.MIXED);
                passOver(tree, level + 1, copies, inverts);
                observer.returned(copies ? Block.MIXED : inverts ? Block.FULL : Block.EMPTY);
            }
        }
        if (copies) {
            append(level);
        }
    }

    private long fullAmong(LevelCursors tree, long zeros, long position) {
        long found = 0;
        for (long rest = foldsOnes ? zeros : 0; rest != 0; rest &= rest - 1) {
            found |= tree.bits.isFull(position + Long.numberOfTrailingZeros(rest)) ? Long.lowestOneBit(rest) : 0;
        }
        return found;
    }

    private Block kindOf(LevelCursors tree, long lowestBit, long position) {
        return (lowestBit & 1) != 0 ? Block.MIXED : foldsOnes && tree.bits.isFull(position) ? Block.FULL : Block.EMPTY;
    }

    private void append(int level) {
        int size = subdivision.groupSize(level);
        boolean isLast = level == subdivision.height();
        for (int done = 0; done < size; done += Long.SIZE) {
            int count = Math.min(Long.SIZE, size - done);
            long bits = (isLast ? full : mixed)[level][done / Long.SIZE];
            result.bits(level).add(bits, count);
            for (long zeros = foldsOnes && !isLast ? ~bits & Bits.lowMask(count) : 0; zeros != 0; zeros &= zeros - 1) {
                result.colours(level).add((full[level][done / Long.SIZE] & Long.lowestOneBit(zeros)) != 0);
            }
        }
        observer.appended();
    }
}
