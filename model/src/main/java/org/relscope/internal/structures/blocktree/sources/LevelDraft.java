package org.relscope.internal.structures.blocktree.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.support.BinarySearch;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.structures.k2.levels.Subdivision;

/** One level while it is being built: its blocks that hold pairs, numbered in the order of T, and what became of each. */
public final class LevelDraft {
    /** What {@link #positionOver} gives where an ancestor is empty, and where one is a pointer. */
    static final long NO_NODE = -1;

    static final long COPIED = -2;

    /** About what a 1 adds to an N that is compressed. */
    private static final int CODED_FLAG_BITS = 3;

    private final TreeOrder order;
    private final List<Finished> above;
    private final int level;
    private final long side;
    private final BitVector occupied;

    /** For each block, the run of its pairs, packed. */
    private final LongList runs = new LongList();

    private final LongList positions = new LongList();
    private final BitSet sources = new BitSet();
    private final BitSet copies = new BitSet();
    private final List<Copy> decisions = new ArrayList<>();

    /** A block that is a pointer, and the top left cell of its source. */
    public record Copy(int level, long top, long left, long sourceTop, long sourceLeft) {}

    /** A level's bits of T and of N, and its pointers in the order of T. */
    public record Finished(BitVector internal, BitString isPointer, LongList distances, LongList offsets) {}

    /**
     * Cuts up the internal blocks of the level above.
     *
     * @param parents their runs of pairs
     */
    public LevelDraft(TreeOrder order, List<Finished> above, LongList parents) {
        this.order = order;
        this.above = above;
        level = above.size() + 1;
        side = order.subdivision().side(level);
        BitString.Builder bits = new BitString.Builder();
        for (int parent = 0; parent < parents.size(); parent++) {
            long first = bits.length();
            bits.addZeros(order.subdivision().groupSize(level));
            int end = PairKeys.column(parents.get(parent));
            for (int from = PairKeys.row(parents.get(parent)), next; from < end; from = next) {
                next = from + 1;
                while (next < end && !order.startsBlock(next, level)) {
                    next++;
                }
                long position = first + order.subdivision().child(level, order.row(from), order.column(from));
                bits.set(position);
                if (side > 1) {
                    runs.add(PairKeys.of(from, next));
                    positions.add(position);
                }
            }
        }
        occupied = new BitVector(bits.build());
    }

    TreeOrder order() {
        return order;
    }

    public int level() {
        return level;
    }

    public long side() {
        return side;
    }

    public BitVector occupied() {
        return occupied;
    }

    public int blocks() {
        return runs.size();
    }

    int from(int block) {
        return PairKeys.row(runs.get(block));
    }

    int end(int block) {
        return PairKeys.column(runs.get(block));
    }

    long position(int block) {
        return positions.get(block);
    }

    public long top(int block) {
        return order.row(from(block)) / side * side;
    }

    public long left(int block) {
        return order.column(from(block)) / side * side;
    }

    /** A block's pairs as keys from its top left corner, in the order of the tree. */
    long[] pairsOf(int block) {
        long corner = PairKeys.of((int) top(block), (int) left(block));
        long[] pairs = new long[end(block) - from(block)];
        for (int i = 0, from = from(block); i < pairs.length; i++) {
            pairs[i] = order.key(from + i) - corner;
        }
        return pairs;
    }

    public long subtreeBits(int block) {
        return order.subtreeBits(level, from(block), end(block));
    }

    /** The most that a pointer of this level can take: a distance within the level, two offsets, and perhaps its 1 in N. */
    public int pointerBits() {
        return Bits.widthOf(occupied.length() - 1)
                + 2 * Bits.widthOf(side - 1)
                + (order.codesLeaves() ? CODED_FLAG_BITS : 0);
    }

    /** Where on this level the node over a cell is. */
    long positionOver(long row, long column) {
        Subdivision subdivision = order.subdivision();
        long first = 0;
        for (int higher = 1; higher < level; higher++) {
            Finished finished = above.get(higher - 1);
            long position = first + subdivision.child(higher, row, column);
            long rank = finished.internal().rank1(position);
            if (!finished.internal().get(position)) {
                return finished.isPointer().get(position - rank) ? COPIED : NO_NODE;
            }
            first = (rank - 1) * subdivision.groupSize(higher + 1);
        }
        return first + subdivision.child(level, row, column);
    }

    /** The position of the last block that comes, in the order of T, before all the nodes from a row down; or −1. */
    long lastPositionBefore(long row) {
        int end = (int) BinarySearch.first(0, blocks(), block -> {
            int differs = 1;
            while (differs < level
                    && childOf(differs, (int) block) == order.subdivision().child(differs, row, 0)) {
                differs++;
            }
            return childOf(differs, (int) block) >= order.subdivision().child(differs, row, 0);
        });
        return end == 0 ? -1 : position(end - 1);
    }

    private int childOf(int ancestorLevel, int block) {
        return order.subdivision().child(ancestorLevel, order.row(from(block)), order.column(from(block)));
    }

    /** Whether what {@link #positionOver} gave is a pointer or lies under one. */
    boolean isCopied(long position) {
        return position == COPIED || (position >= 0 && occupied.get(position) && copies.get(blockAt(position)));
    }

    boolean isSource(int block) {
        return sources.get(block);
    }

    /** From now on the block at this position, if there is one, cannot become a pointer. */
    void markAsSource(long position) {
        if (position >= 0 && occupied.get(position)) {
            sources.set(blockAt(position));
        }
    }

    public void decide(Copy copy) {
        copies.set(blockAt(positionOver(copy.top(), copy.left())));
        decisions.add(copy);
    }

    /** Takes pairs in row-major order that include those under this level's pointers, and gives the others. */
    long[] withoutCopies(long[] keys) {
        long[] copied = copies.stream()
                .boxed()
                .flatMapToLong(block -> IntStream.range(from(block), end(block)).mapToLong(order::key))
                .toArray();
        Arrays.parallelSort(copied);
        long[] rest = new long[keys.length - copied.length];
        for (int i = 0, skipped = 0; i < keys.length; i++) {
            if (skipped < copied.length && keys[i] == copied[skipped]) {
                skipped++;
            } else {
                rest[i - skipped] = keys[i];
            }
        }
        return rest;
    }

    /** The runs of the blocks that stay internal. */
    public LongList internalRuns() {
        LongList kept = new LongList(blocks());
        for (int block = copies.nextClearBit(0); block < blocks(); block = copies.nextClearBit(block + 1)) {
            kept.add(runs.get(block));
        }
        return kept;
    }

    public Finished finish() {
        BitString.Builder tree = new BitString.Builder();
        BitString.Builder isPointer = new BitString.Builder();
        for (long position = 0, block = 0; position < occupied.length(); position++) {
            boolean holdsPairs = occupied.get(position);
            boolean isCopy = holdsPairs && copies.get((int) block++);
            tree.add(holdsPairs && !isCopy);
            if (!holdsPairs || isCopy) {
                isPointer.add(isCopy);
            }
        }
        Map<Long, Copy> byPosition = new TreeMap<>();
        decisions.forEach(copy -> byPosition.put(positionOver(copy.top(), copy.left()), copy));
        LongList distances = new LongList();
        LongList offsets = new LongList();
        byPosition.forEach((position, copy) -> {
            distances.add(position - positionOver(copy.sourceTop(), copy.sourceLeft()));
            offsets.add(copy.sourceLeft() % side);
            offsets.add(copy.sourceTop() % side);
        });
        return new Finished(new BitVector(tree.build()), isPointer.build(), distances, offsets);
    }

    int blockAt(long position) {
        return (int) occupied.rank1(position) - 1;
    }
}
