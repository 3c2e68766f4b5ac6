package org.relscope.internal.structures.blocktree.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.BitString;
import org.relscope.internal.core.bits.BitVector;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.Position;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.blocktree.BlockWalk;
import org.relscope.internal.structures.blocktree.pointers.Pointers;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.internal.structures.k2.notation.K2Skeleton;
import org.relscope.relation.Region;

/** Decodes a dumped block tree. Unlike {@link BlockWalk} it trusts nothing: a pointer may lead anywhere, even to itself. */
final class BlockDecoder {
    private static final int LONGEST_CHAIN = 128;

    /** Pointers to pointers can double the work at each link without giving a single pair. */
    private static final long VISITS_PER_ENTRY = 256;

    private static final long LEAST_VISITS = 1 << 20;

    private final ArraySet arrays;
    private final DumpedArray tree;
    private final DumpedArray leaves;
    private final DumpedArray flags;
    private final Subdivision subdivision;
    private final Decoding found;
    private final K2Skeleton skeleton;
    private final BitVector ranks;
    private final Map<Long, Copy> copies = new LinkedHashMap<>();
    private final Deque<Jump> chain = new ArrayDeque<>();
    private long visitsLeft;

    private record Copy(Position entry, Region target, Region source) {}

    /** A pointer being followed, and how far its block is from the cells that are being filled. */
    private record Jump(Copy copy, long down, long right) {}

    BlockDecoder(ArraySet arrays, Subdivision subdivision, Decoding found) {
        this.arrays = arrays;
        this.subdivision = subdivision;
        this.found = found;
        tree = arrays.get(K2Bits.T);
        leaves = arrays.get(K2Bits.L);
        flags = arrays.get(Pointers.N);
        skeleton = new K2Skeleton(arrays, subdivision, found);
        BitString.Builder bits = new BitString.Builder();
        LongStream.range(0, tree.length()).forEach(position -> bits.add(tree.isSet(position)));
        ranks = new BitVector(bits.build());
        visitsLeft = LEAST_VISITS + VISITS_PER_ENTRY * (tree.length() + leaves.length());
    }

    void run() {

        List<LongList> pointers =
                Stream.generate(LongList::new).limit(subdivision.height()).toList();
        long zeros = skeleton.walk(
                (level, position, zero, corner) -> {
                    if (flags.isSet(zero)) {
                        pointers.get(level).add(position);
                    }
                    return flags.isSet(zero) ? TreeNode.Kind.COPY : TreeNode.Kind.EMPTY;
                },
                false);
        List<DecodedSegment> levelsOfN = skeleton.perZero(Pointers.N);
        levelsOfN.forEach(found::addSegment);
        // Below the last level with a pointer N is all zeros, which need not be stored.
        if (levelsOfN.stream().noneMatch(level -> level.start() == flags.length())) {
            found.expectLength(Pointers.N, flags, zeros, () -> "it has a bit for each 0 of T");
        }
        long above = 0;
        for (int level = 1; level < subdivision.height(); level++) {
            checkCountAbove(level, above, pointers.get(level).size() > 0);
            readPointers(level, pointers.get(level));
            above += pointers.get(level).size();
        }
        copies.values().forEach(copy -> follow(copy, copy.target(), 0, 0));
    }

    private void checkCountAbove(int depth, long above, boolean isNeeded) {
        DumpedArray counts = arrays.get(Pointers.D);
        if ((isNeeded || depth < counts.length()) && (depth >= counts.length() || counts.get(depth) != above)) {
            found.broken(
                    Pointers.D,
                    Math.min(depth, counts.length()),
                    () -> "D[" + depth + "] should be " + above + ", the number of pointers above depth " + depth);
        }
    }

    private void readPointers(int level, LongList positions) {
        String distancesName = Pointers.distancesName(level);
        String offsetsName = Pointers.offsetsName(level);
        DumpedArray distances = arrays.get(distancesName);
        DumpedArray offsets = arrays.get(offsetsName);
        Supplier<String> count = () -> "depth " + level + " has " + Words.count(positions.size(), "pointer");
        found.expectLength(distancesName, distances, positions.size(), count);
        found.expectLength(offsetsName, offsets, 2L * positions.size(), count);
        DecodedSegment nodes = skeleton.level(level);
        long side = subdivision.side(level);
        LongList corners = new LongList();
        for (int i = 0; i < positions.size(); i++) {
            long position = positions.get(i);
            Region target = nodes.nodeAt(position).region();
            corners.add(PairKeys.of((int) target.firstRow(), (int) target.firstColumn()));
            long source = position - distances.get(i);
            long x = offsets.get(2L * i);
            long y = offsets.get(2L * i + 1);
            if (!nodes.holds(source)) {
                found.broken(
                        distancesName,
                        i,
                        () -> "the pointer at T[" + position + "] leads to position " + source
                                + ", outside its level, which is "
                                + new Span(K2Bits.T, nodes.start(), nodes.length()));
            } else if (Math.min(x, y) < 0 || Math.max(x, y) >= side) {
                found.broken(
                        offsetsName,
                        2L * i + (x < 0 || x >= side ? 0 : 1),
                        () -> "an offset within a block of side " + side + " must be from 0 to " + (side - 1));
            } else {
                Region node = nodes.nodeAt(source).region();
                Region cells = Region.square(node.firstRow() + y, node.firstColumn() + x, side);
                if (found.extent().contains(cells)) {
                    copies.put(position, new Copy(new Position(distancesName, i), target, cells));
                } else {
                    found.broken(
                            offsetsName,
                            2L * i,
                            () -> "the source of the pointer at T[" + position
                                    + "] reaches past the edge of the matrix");
                }
            }
        }
        found.addSegment(skeleton.perBlock(distancesName, level, 0, 1, corners));
        found.addSegment(skeleton.perBlock(offsetsName, level, 0, 2, corners));
    }

    /** Gives the pairs of a part of a copy, each moved by (down, right). */
    private void follow(Copy copy, Region part, long down, long right) {
        Jump jump = new Jump(copy, down, right);
        if (chain.contains(jump) || chain.size() == LONGEST_CHAIN) {
            refuse(
                    copy,
                    chain.contains(jump)
                            ? "the pointer is in a cycle: following it leads back to the same cells"
                            : "the pointer is in a chain of more than " + LONGEST_CHAIN + " pointers");
            return;
        }
        long rows = copy.source().firstRow() - copy.target().firstRow();
        long columns = copy.source().firstColumn() - copy.target().firstColumn();
        chain.push(jump);
        collect(
                1,
                0,
                new Region(
                        part.firstRow() + rows,
                        part.lastRow() + rows,
                        part.firstColumn() + columns,
                        part.lastColumn() + columns),
                down - rows,
                right - columns);
        chain.pop();
    }

    private void collect(int level, long group, Region wanted, long down, long right) {
        DecodedSegment nodes = skeleton.level(level);
        Copy outermost = chain.getLast().copy();
        long first = nodes.start() + group * nodes.unit();
        for (long position = first;
                position < first + nodes.unit() && nodes.holds(position) && visitsLeft >= 0;
                position++) {
            if (visitsLeft-- == 0) {
                refuse(outermost, "the pointers lead to each other so often that decoding was given up");
            }
            Region block = nodes.nodeAt(position).region();
            if (!block.overlaps(wanted)) {
                continue;
            }
            if (level == subdivision.height()) {
                if (leaves.isSet(position)
                        && found.hasRoomFor(
                                1, outermost.entry().array(), outermost.entry().index())) {
                    found.pair(block.firstRow() + down, block.firstColumn() + right);
                    visitsLeft += VISITS_PER_ENTRY;
                }
            } else if (tree.isSet(position)) {
                long onesAbove = nodes.start() == 0 ? 0 : ranks.rank1(nodes.start() - 1);
                collect(level + 1, ranks.rank1(position) - onesAbove - 1, wanted, down, right);
            } else if (copies.containsKey(position)) {
                follow(copies.get(position), block.intersection(wanted), down, right);
            }
        }
    }

    private void refuse(Copy copy, String rule) {
        found.broken(copy.entry().array(), copy.entry().index(), () -> rule);
    }
}
