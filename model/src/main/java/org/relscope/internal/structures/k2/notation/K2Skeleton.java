package org.relscope.internal.structures.k2.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relscope.internal.core.bits.Bits;
import org.relscope.internal.core.dump.ArraySet;
import org.relscope.internal.core.dump.DecodedSegment;
import org.relscope.internal.core.dump.Decoding;
import org.relscope.internal.core.dump.DumpedArray;
import org.relscope.internal.core.layout.Span;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.support.LongList;
import org.relscope.internal.core.support.PairKeys;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.structures.k2.levels.K2Bits;
import org.relscope.internal.structures.k2.levels.Subdivision;
import org.relscope.relation.Region;

/** Walks the T and L of a dump level by level, and checks the rules that all k²-trees share. */
public final class K2Skeleton {
    private final DumpedArray tree;
    private final DumpedArray leaves;
    private final Subdivision subdivision;
    private final Decoding found;
    private final List<DecodedSegment> levels = new ArrayList<>();
    /** By level, the corners of the zeros that the variant was asked about. */
    private final List<LongList> zeroCorners;

    private long zeros;

    /** What a variant makes of the zeros of T. */
    @FunctionalInterface
    public interface Zeros {
        Zeros EMPTY = (level, position, zero, corner) -> TreeNode.Kind.EMPTY;

        /** Takes the zero's number from 0, and the top left cell of its block as a {@link PairKeys key}. */
        TreeNode.Kind kindOf(int level, long position, long zero, long corner);
    }

    public K2Skeleton(ArraySet arrays, Subdivision subdivision, Decoding found) {
        tree = arrays.get(K2Bits.T);
        leaves = arrays.get(K2Bits.L);
        this.subdivision = subdivision;
        this.found = found;
        zeroCorners = Stream.generate(LongList::new).limit(subdivision.height()).toList();
    }

    /** The levels for a matrix of a known size, or else as many as the lengths of T and L suggest. */
    public static Subdivision subdivision(ArraySet arrays, List<Integer> ks, OptionalInt leaf, Optional<Region> size) {
        if (size.isPresent()) {
            return Subdivision.covering(Math.max(size.get().height(), size.get().width()), ks, leaf);
        }
        DumpedArray tree = arrays.get(K2Bits.T);
        long inLeaves = arrays.get(K2Bits.L).leastLength();
        List<Integer> upper = new ArrayList<>();
        long start = 0;
        long groups = 1;
        for (long side = leaf.orElse(2); groups > 0 && side < Integer.MAX_VALUE; ) {
            int k = ks.get(Math.min(upper.size(), ks.size() - 1));
            long wanted = groups * k * k;
            long left = (inLeaves == 0 ? tree.length() : tree.leastLength()) - start;
            // What is left of a faulty T is taken as a level if it comes closer to being one than L does.
            long asLeaves = Math.abs(inLeaves - groups * leaf.orElse(k) * leaf.orElse(k));
            if (left <= 0 || (start + wanted > tree.length() && asLeaves < wanted - left)) {
                break;
            }
            groups = tree.ones(start, wanted);
            start += wanted;
            side *= k;
            upper.add(k);
        }
        upper.add(leaf.orElse(ks.get(Math.min(upper.size(), ks.size() - 1))));
        return new Subdivision(upper);
    }

    /**
     * Reports the pairs of L, and returns the number of zeros that the variant was asked about.
     *
     * @param foldsOnes whether a block that is all ones must not have children
     */
    public long walk(Zeros variant, boolean foldsOnes) {
        found.cover(Region.square(0, 0, subdivision.side(0)));
        found.giveUpIf(!haveFittingLengths());
        LongList corners = new LongList();
        corners.add(0);
        long start = 0;
        for (int level = 1; level <= subdivision.height(); level++) {
            boolean isLast = level == subdivision.height();
            if (isLast) {
                found.expectLength(
                        K2Bits.T,
                        tree,
                        start,
                        () -> "each level has k² bits for each one of the level above, and level "
                                + (subdivision.height() - 1) + " is its last");
            }
            DecodedSegment segment = segment(isLast ? K2Bits.L : K2Bits.T, level, isLast ? 0 : start, corners);
            levels.add(segment);
            found.addSegment(segment);
            corners = walkLevel(segment, variant, foldsOnes);
            start = segment.end();
        }
        return zeros;
    }

    /** Counting each level's ones refutes most wrong readings at a fraction of the cost of a walk. */
    private boolean haveFittingLengths() {
        long start = 0;
        long groups = 1;
        for (int level = 1; level < subdivision.height(); level++) {
            long length = groups * subdivision.groupSize(level);
            groups = tree.ones(start, length);
            start += length;
        }
        return tree.canEndAt(start) && leaves.canEndAt(groups * subdivision.groupSize(subdivision.height()));
    }

    /** After the walk: the groups of a level, whose keys are the top left cells of their parents. */
    public DecodedSegment level(int level) {
        return levels.get(level - 1);
    }

    /** After the walk: the levels of an array that has a bit for each 0 of T. */
    public List<DecodedSegment> perZero(String array) {
        List<DecodedSegment> segments = new ArrayList<>();
        for (int level = 1; level < subdivision.height(); level++) {
            long start = level == 1 ? 0 : segments.get(level - 2).end();
            segments.add(perBlock(array, level, start, 1, zeroCorners.get(level)));
        }
        return segments;
    }

    /** Entries of another array, a few for each of some blocks of a level. */
    public DecodedSegment perBlock(String array, int level, long start, int unit, LongList corners) {
        return new DecodedSegment(
                array,
                "level " + level,
                level,
                start,
                unit,
                corners,
                this::compare,
                (corner, member) ->
                        Region.square(PairKeys.row(corner), PairKeys.column(corner), subdivision.side(level)));
    }

    /** Returns the corners of the blocks that have children. */
    private LongList walkLevel(DecodedSegment segment, Zeros variant, boolean foldsOnes) {
        int level = segment.level();
        boolean isLast = level == subdivision.height();
        DumpedArray bits = isLast ? leaves : tree;
        int k = subdivision.k(level);
        long[] down = LongStream.range(0, segment.unit())
                .map(child -> child / k * subdivision.side(level))
                .toArray();
        long[] across = LongStream.range(0, segment.unit())
                .map(child -> child % k * subdivision.side(level))
                .toArray();
        int ones = (int) Math.min(1 << 28, bits.ones(segment.start(), segment.length()));
        LongList corners = new LongList(isLast ? 0 : ones);
        if (isLast) {
            found.expectPairs(ones);
        }
        long groups = Math.min(
                segment.keys().size(), (bits.length() - segment.start() + segment.unit() - 1) / segment.unit());
        LevelWalk walk = new LevelWalk(segment, bits, isLast ? Zeros.EMPTY : variant, down, across, corners);
        for (int group = 0; group < groups; group++) {
            walkGroup(walk, group, foldsOnes);
        }
        if (isLast) {
            found.expectLength(K2Bits.L, leaves, segment.end(), () -> whyThatLong(segment));
        } else if (segment.end() > tree.length()) {
            found.broken(
                    K2Bits.T,
                    tree.length(),
                    () -> "T ends within level " + level + ", which should have " + Words.count(segment.length(), "bit")
                            + " from position " + segment.start() + ", as " + whyThatLong(segment));
        }
        return corners;
    }

    /** What all groups of a level share, such as how far down and across each child lies in its parent. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record LevelWalk(
            DecodedSegment segment, DumpedArray bits, Zeros variant, long[] down, long[] across, LongList corners) {}

    private void walkGroup(LevelWalk walk, int group, boolean foldsOnes) {
        DecodedSegment segment = walk.segment();
        boolean isLast = segment.level() == subdivision.height();
        long parent = segment.keys().get(group);
        long first = segment.start() + (long) group * segment.unit();
        int used = 0;
        int full = 0;
        for (int from = 0; from < segment.unit(); from += Long.SIZE) {
            int count = Math.min(Long.SIZE, segment.unit() - from);
            long word = walk.bits().read(first + from, count);
            // Where a 0 is simply empty, only the ones are visited.
            for (long left = walk.variant() == Zeros.EMPTY ? word : Bits.lowMask(count); left != 0; left &= left - 1) {
                int child = from + Long.numberOfTrailingZeros(left);
                long row = Math.min(Integer.MAX_VALUE, PairKeys.row(parent) + walk.down()[child]);
                long column = Math.min(Integer.MAX_VALUE, PairKeys.column(parent) + walk.across()[child]);
                long corner = PairKeys.of((int) row, (int) column);
                TreeNode.Kind kind = (word & left & -left) == 0
                        ? meetZero(walk, first + child, corner)
                        : isLast ? TreeNode.Kind.FULL : TreeNode.Kind.BRANCH;
                if (kind != TreeNode.Kind.EMPTY && Math.max(row, column) == Integer.MAX_VALUE) {
                    found.broken(
                            segment.array(),
                            first + child,
                            () -> "the block lies beyond the largest matrix, of side 2³¹ − 1");
                }
                if (kind == TreeNode.Kind.BRANCH) {
                    walk.corners().add(corner);
                } else if (isLast) {
                    found.pair(row, column);
                }
                used += kind == TreeNode.Kind.EMPTY ? 0 : 1;
                full += kind == TreeNode.Kind.FULL ? 1 : 0;
            }
        }
        if (segment.level() > 1
                && (used == 0 || (foldsOnes && full == segment.unit()))
                && found.violation().isEmpty()) {
            Span children = new Span(segment.array(), first, segment.unit());
            String state = used == 0 ? "all 0" : "all full";
            found.giveUpIf(true);
            found.broken(
                    K2Bits.T,
                    parentOf(segment.level(), group),
                    () -> "a 1 has children that are " + state + ": " + children);
        }
    }

    private TreeNode.Kind meetZero(LevelWalk walk, long position, long corner) {
        int level = walk.segment().level();
        zeroCorners.get(level).add(corner);
        return walk.variant().kindOf(level, position, zeros++, corner);
    }

    /** The j-th group of a level belongs to the j-th one of the level above. */
    private long parentOf(int level, int group) {
        return LongStream.range(level(level - 1).start(), tree.length())
                .filter(tree::isSet)
                .skip(group)
                .findFirst()
                .orElseThrow();
    }

    private static String whyThatLong(DecodedSegment segment) {
        return segment.level() == 1
                ? "the root has " + segment.unit() + " children"
                : "level " + (segment.level() - 1) + " has "
                        + Words.count(segment.keys().size(), "one") + " with " + segment.unit() + " children each";
    }

    private DecodedSegment segment(String array, int level, long start, LongList corners) {
        int k = subdivision.k(level);
        long side = subdivision.side(level);
        return new DecodedSegment(
                array,
                "level " + level,
                level,
                start,
                k * k,
                corners,
                this::compare,
                (corner, child) -> Region.square(
                        PairKeys.row(corner) + child / k * side, PairKeys.column(corner) + child % k * side, side));
    }

    /** The order of blocks within a level: by the child taken where their paths part. */
    private int compare(long one, long other) {
        for (int level = 1; one != other && level <= subdivision.height(); level++) {
            int order = subdivision.child(level, PairKeys.row(one), PairKeys.column(one))
                    - subdivision.child(level, PairKeys.row(other), PairKeys.column(other));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
